// Fields for lists, and for mappings whose names the user chooses.
import { button, element } from '../../report/dom.js';
import { mappingOf } from '../settings.js';
import { announce, textField } from './scalars.js';

/** Returns the element for a key among fields by name. Names may hold dots. @type {(named: [string, Field][], key: string) => HTMLElement | undefined} */
export function findAmong(named, key) {
  const [name, field] = named.find(([each]) => `${key}.`.toLowerCase().startsWith(`${each}.`.toLowerCase())) ?? [];
  return name === undefined ? undefined : field?.find?.(key.slice(name.length + 1)) ?? field?.node;
}

/**
 * Holds rows that can be added and removed.
 * @template {{head: HTMLElement, body?: HTMLElement}} Item
 * @param {Item[]} items stays in step with the page
 * @param {() => Item} blank
 * @param {string} label
 * @param {string} invitation the text of the button that adds one
 */
function rows(items, blank, label, invitation) {
  const add = button(invitation,  () => {
    items.push(blank());
    /** @type {HTMLElement | null} */ (show(items[items.length - 1]).querySelector('input, select'))?.focus();
  }, `${invitation} to ${label}`);
  const node = element('div', {}, add);
  /** @param {Item} item */
  function show(item) {
    const remove = button('×', () => {
      items.splice(items.indexOf(item), 1);
      row.remove();
      add.focus();
      announce(node);
    }, `Remove from ${label}`);
    const row = element('div', { className: item.body ? 'item nested' : 'item' }, element('div', { className: 'row' }, item.head, remove), item.body ?? '');
    return node.insertBefore(row, add);
  }
  items.forEach(show);
  return node;
}

/** @type {(choices: string[], values: string[], place: Place) => Field} */
function boxes(choices, values, place) {
  const all = [...new Set([...choices, ...values])].map(value => element('input', { type: 'checkbox', value, checked: values.includes(value) }));
  const node = element('div', { className: 'actions', role: 'group', ariaLabel: place.label }, ...all.map(box => element('label', {}, box, box.value)));
  return { node, read: () => all.some(box => box.checked) ? all.filter(box => box.checked).map(box => box.value) : undefined };
}

/** @type {(item: Shape, values: string[], place: Place) => Field} */
function commas(item, values, place) {
  const { node } = textField({ ...item, accepts: `${item.accepts}, or several with commas` }, values.join(', '), place);
  return { node, read: () => node.value.trim() ? node.value.split(',').map(each => each.trim()).filter(Boolean) : undefined };
}

/** @type {(item: Shape, values: Setting[], place: Place) => Field} */
export function listField(item, values, place) {
  const texts = values.filter(value => typeof value === 'string');
  if (item.shape === 'choice' && texts.length === values.length) return boxes(item.choices, texts, place);
  if (item.shape === 'text' && texts.length === values.length && !texts.join('').includes(',')) return commas(item, texts, place);
  /** @param {Setting} [value] */
  const entry = value => {
    const field = place.build(item, value, { ...place, fallback: '' });
    return { field, head: field.node };
  };
  const items = (values.length ? values : [null]).map(entry);
  const filled = () => items.map(each => each.field).filter(field => field.read() !== undefined);
  return {
    node: rows(items, entry, place.label, item.shape === 'method' && item.kind === 'scenario' ? 'Add a step' : 'Add another'),
    read: () => filled().length ? filled().map(field => field.read() ?? null) : undefined,
    find: key => findAmong(filled().map((field, i) => [String(i + 1), field]), /^\d/.test(key) || !key ? key : `1.${key}`),
  };
}

/** @type {(item: Shape, values: Settings, place: Place) => Field} */
export function mapField(item, values, place) {
  /** @type {(name?: string, value?: Setting) => {head: HTMLInputElement, body: HTMLElement, field: Field}} */
  const entry = (name = '', value = null) => {
    const field = place.build(item, value, { ...place, key: `${place.key}.${name}`, label: `${place.label}: ${name || 'new entry'}`, fallback: '' });
    const head = element('input', { value: name, placeholder: 'a name', ariaLabel: `Name in ${place.label}`, spellcheck: false });
    return { field, head, body: element('div', { className: 'item' }, field.node) };
  };
  const items = Object.entries(values).map(([name, value]) => entry(name, value));
  /** An entry without a name, or with one that is taken, is named after its place, so that it is never dropped. @type {() => [string, Field][]} */
  const named = () => items.map(({ head, field }, i) => {
    const name = head.value.trim();
    return [name && items.findIndex(other => other.head.value.trim() === name) === i ? name : `${name || 'entry'}-${i + 1}`, field];
  });
  return {
    node: rows(items, entry, place.label, 'Add a name'),
    read: () => mappingOf(named().map(([name, field]) => [name, field.read() ?? (item.shape === 'group' ? {} : undefined)])),
    find: key => findAmong(named(), key),
  };
}
