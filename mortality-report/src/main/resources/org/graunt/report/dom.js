// Builds elements. Text enters a page only as text nodes, so that a name can never be markup.
import { number } from './numbers.js';

export const MOST_ROWS = 500;
const LABELS = ['year', 'from_year', 'origin', 'path'];

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
export function element(tag, properties = {}, ...children) {
  const node = document.createElement(tag);
  Object.assign(node, properties);
  node.append(...children);
  return node;
}

/** @type {(text: string, onclick: () => unknown, ariaLabel?: string) => HTMLButtonElement} */
export const button = (text, onclick, ariaLabel) => element('button', { type: 'button', onclick, ariaLabel: ariaLabel ?? null }, text);

/** Returns an element that the page's HTML has. @param {string} id */
export const byId = id => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * Offers the values, keeps the choice if it is still among them, and returns it. With one value the selector is hidden.
 * @type {(select: HTMLSelectElement, values: string[], preferred?: string) => string}
 */
export function offer(select, values, preferred = values[0]) {
  const chosen = values.includes(select.value) ? select.value : preferred;
  if (values.length !== select.length || values.some((value, i) => value !== select.options[i].value)) {
    select.replaceChildren(...values.map(value => new Option(value, value)));
  }
  select.value = chosen;
  /** @type {HTMLElement} */ (select.parentElement).hidden = values.length < 2;
  return chosen ?? '';
}

/** Returns a table that scrolls, also by keyboard. @type {(rows: Row[], name: string) => HTMLElement} */
export function table(rows, name) {
  const columns = Object.keys(rows[0]);
  const classes = columns.map(column => rows.some(row => typeof row[column] === 'number') ? 'number' : '');
  /** @type {(row: Row, column: string) => string} */
  const text = (row, column) => LABELS.includes(column) ? String(row[column] ?? '') : number(row[column]);
  /** @type {(tag: 'th' | 'td', texts: string[]) => HTMLElement} */
  const line = (tag, texts) => element('tr', {}, ...texts.map((each, i) => element(tag, { className: classes[i] }, each)));
  return element('div', { className: 'scroll', tabIndex: 0, role: 'region', ariaLabel: name }, element('table', {},
    element('thead', {}, line('th', columns.map(column => column.replaceAll('_', ' ')))),
    element('tbody', {}, ...rows.slice(0, MOST_ROWS).map(row => line('td', columns.map(column => text(row, column)))))));
}
