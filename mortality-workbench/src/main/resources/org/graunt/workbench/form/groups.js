// Fields for declared keys: those of a group, and those of a method.
import { element } from '../../report/dom.js';
import { get, isMapping, isSameKey, mappingOf } from '../settings.js';
import { findAmong } from './collections.js';
import { selectOf } from './scalars.js';

/** These show at once, as do required keys and those that have a value. The others wait under "More". */
const FEATURED = ['data.sexes', 'data.ages', 'data.years', 'portfolio.interest'];
const FEW = 4;

/** @param {string} name */
const words = name => name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, capital => ` ${capital.toLowerCase()}`);

/** Returns the field of a declared option, with its label and its help. @type {(option: Declaration, value: Setting | undefined, outer: Place) => Field} */
export function labelled(option, value, outer) {
  const place = { ...outer, key: outer.key ? `${outer.key}.${option.name}` : option.name, label: words(option.name), fallback: option.fallback };
  const field = place.build(option.type, value, place);
  const node = element('div', { className: 'field', role: 'group', ariaLabel: place.label },
    element('span', { className: 'label' }, place.label + (option.isRequired ? ' (required)' : '')),
    element('p', { className: 'help' }, option.summary), field.node);
  node.dataset.key = place.key;
  field.node.ariaDescription = option.summary;
  return { ...field, node };
}

/**
 * Folded options are built only when they are opened, since a method may hold methods without end.
 * @type {(options: Declaration[], values: Settings, place: Place, isFolded?: boolean) => Field}
 */
export function groupField(options, values, place, isFolded = false) {
  /** @type {[string, Field][]} */
  const fields = [];
  /** @param {Declaration} option */
  const build = option => {
    const field = labelled(option, get(values, option.name), place);
    fields.push([option.name, field]);
    return field.node;
  };
  const later = options.filter(option => (isFolded || options.length > FEW)
    && !option.isRequired && get(values, option.name) === undefined && !FEATURED.includes(`${place.key}.${option.name}`));
  const node = element('div', {}, ...options.filter(option => !later.includes(option)).map(build));
  const more = element('details', { className: 'more', hidden: !later.length }, element('summary', {}, fields.length ? 'More options' : 'Options'));
  const unfold = () => later.length && more.append(element('div', {}, ...later.splice(0).map(build)));
  more.addEventListener('toggle', unfold);
  node.append(more);
  const unknown = Object.entries(values).filter(([name]) => !options.some(option => isSameKey(option.name, name)));
  return {
    node,
    read: () => mappingOf([...fields.map(([name, field]) => /** @type {[string, Setting | undefined]} */ ([name, field.read()])), ...unknown]),
    find(key) {
      if (later.some(option => isSameKey(option.name, key.split('.')[0]))) unfold();
      return findAmong(fields, key);
    },
  };
}

/** @type {(kind: string, fallback: string, value: string | Settings, place: Place) => Field} */
export function methodField(kind, fallback, value, place) {
  const methods = place.methods.filter(method => method.kind === kind);
  const select = selectOf(methods.map(method => method.name), String((isMapping(value) ? get(value, 'name') : value) ?? ''), place.label, fallback);
  const [summary, holder] = [element('p', { className: 'help' }), element('div')];
  /** @param {Settings} values */
  function show(values) {
    const method = methods.find(each => each.name === (select.value || fallback));
    const group = groupField(method?.options ?? [], values, place, !select.value || (method?.options.length ?? 0) > FEW);
    summary.textContent = method?.summary ?? '';
    holder.replaceChildren(group.node);
    return group;
  }
  let options = show(Object.fromEntries(Object.entries(isMapping(value) ? value : {}).filter(([name]) => !isSameKey(name, 'name'))));
  select.addEventListener('change', () => options = show({}));
  return {
    node: element('div', {}, select, summary, holder),
    read() {
      const given = options.read();
      return isMapping(given) ? { name: select.value || fallback, ...given } : select.value || undefined;
    },
    find: key => options.find?.(key),
  };
}
