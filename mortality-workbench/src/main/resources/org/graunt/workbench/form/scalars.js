// Fields for single values. The server checks them, so that the forms and the YAML obey the same rules.
import { button, element } from '../../report/dom.js';

/** @param {HTMLElement} node */
export const announce = node => node.dispatchEvent(new Event('change', { bubbles: true }));

/** @type {(shape: Shape, value: string, place: Place) => Field & {node: HTMLInputElement}} */
export function textField(shape, value, { label, fallback }) {
  const node = element('input', { value, ariaLabel: label, placeholder: fallback || shape.accepts, title: shape.accepts, spellcheck: false });
  return { node, read: () => node.value.trim() || undefined };
}

/** Offers labels, and a blank for the default. A value that is not among them stays, to be refused by name. */
export function selectOf(/** @type {string[]} */ labels, /** @type {string} */ value, /** @type {string} */ label, fallback = '') {
  const known = labels.find(each => each === value.toLowerCase()) ?? value;
  const options = [...new Set([...labels, known])].filter(Boolean).map(each => new Option(each, each, false, each === known));
  return element('select', { ariaLabel: label }, new Option(fallback ? `${fallback} (default)` : '', ''), ...options);
}

/** @type {(choices: string[], value: string, place: Place) => Field} */
export function choiceField(choices, value, { label, fallback }) {
  const node = selectOf(choices, value, label, fallback);
  return { node, read: () => node.value || undefined };
}

/** @type {(shape: Shape, value: string, place: Place) => Field} */
export function fileField(shape, value, place) {
  const name = textField(shape, value, place);
  const picker = element('input', { type: 'file', hidden: true });
  name.node.setAttribute('list', 'files');
  picker.addEventListener('change', async event => {
    event.stopPropagation();
    const kept = picker.files?.length ? await place.upload(picker.files[0]) : undefined;
    name.node.value = kept ?? name.node.value;
    picker.value = '';
    announce(name.node);
  });
  return { ...name, node: element('div', { className: 'row' }, name.node, button('Upload', () => picker.click(), `Upload: ${place.label}`), picker) };
}

/** Keeps a value that has another shape than its option. @type {(value: Setting | undefined) => Field} */
export const misfit = value => ({ node: element('p', { className: 'help' }, 'This value does not fit the form. Change it in the YAML.'), read: () => value });
