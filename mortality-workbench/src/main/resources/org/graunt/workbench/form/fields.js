// Builds the field for any declared shape, so that a plugin's options need no code here.
import { element } from '../../report/dom.js';
import { asList, asMapping, isMapping } from '../settings.js';
import { listField, mapField } from './collections.js';
import { groupField, methodField } from './groups.js';
import { choiceField, fileField, misfit, textField } from './scalars.js';

/** @type {Partial<Record<Shape['shape'], string>>} */
const WAYS = { list: 'a list', map: 'a value for each name', group: 'with options' };

/** @type {(shape: Shape) => Shape[]} */
const alternatives = shape => shape.shape === 'either' ? shape.alternatives.flatMap(alternatives) : [shape];

/** @type {(shape: Shape, value: Setting | undefined) => boolean} */
function fits(shape, value) {
  if (Array.isArray(value)) return shape.shape === 'list';
  if (isMapping(value)) return ['map', 'group', 'method'].includes(shape.shape);
  return 'choices' in shape ? shape.choices.includes(String(value)) : ['text', 'file', 'method'].includes(shape.shape);
}

/** An analysis is off, on, or on with options. @type {(options: Declaration[], value: Setting | undefined, place: Place) => Field} */
function switchField(options, value, place) {
  const box = element('input', { type: 'checkbox', ariaLabel: `Include ${place.label}`, checked: isMapping(value) || /^(true|yes|on)$/i.test(String(value)) });
  const group = groupField(options, isMapping(value) ? value : {}, place);
  const follow = () => group.node.hidden = !box.checked;
  box.addEventListener('change', follow);
  follow();
  return { ...group, node: element('div', {}, element('label', {}, box, 'Include'), group.node), read: () => box.checked ? group.read() ?? 'true' : undefined };
}

/** @type {(shapes: Shape[], value: Setting | undefined, place: Place) => Field} */
function eitherField(shapes, value, place) {
  if (shapes.length === 2 && shapes[0].shape === 'flag' && shapes[1].shape === 'group') return switchField(shapes[1].options, value, place);
  const given = value ?? undefined;
  const shape = (given !== undefined && (shapes.find(each => fits(each, given)) ?? shapes.find(each => each.shape === 'list'))) || shapes[0];
  const select = element('select', { ariaLabel: `The form of ${place.label}` },
    ...shapes.map(each => new Option(WAYS[each.shape] ?? each.accepts, '', false, each === shape)));
  let field = buildField(shape, value, place);
  const holder = element('div', { className: 'item' }, field.node);
  select.addEventListener('change', () => {
    field = buildField(shapes[select.selectedIndex], undefined, place);
    holder.replaceChildren(field.node);
  });
  return { node: element('div', {}, select, holder), read: () => field.read(), find: key => field.find?.(key) };
}

/** @type {Place['build']} */
export function buildField(shape, value, place) {
  const given = value ?? '';
  switch (shape.shape) {
    case 'either': return eitherField(alternatives(shape), value, place);
    case 'list': return listField(shape.item, asList(value), place);
    case 'map': return mapField(shape.item, asMapping(value), place);
    case 'group': return given === '' || isMapping(given) ? groupField(shape.options, asMapping(value), place) : misfit(value);
    case 'method': return Array.isArray(given) ? misfit(value) : methodField(shape.kind, shape.fallback, given, place);
  }
  if (typeof given !== 'string') return misfit(value);
  if ('choices' in shape) return choiceField(shape.choices, given, place);
  return shape.shape === 'file' ? fileField(shape, given, place) : textField(shape, given, place);
}
