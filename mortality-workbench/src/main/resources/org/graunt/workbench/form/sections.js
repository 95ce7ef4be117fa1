// The study's keys in folding sections, and the place of an error among them.
import { element } from '../../report/dom.js';
import { get } from '../settings.js';
import { findAmong } from './collections.js';
import { buildField } from './fields.js';
import { labelled } from './groups.js';

/** A key that is not listed, such as a plugin's analysis, goes to the last section. @type {Record<string, string[]>} */
const SECTIONS = {
  Data: ['data'],
  Causes: ['treat', 'codingBreaks'],
  Model: ['model', 'forecaster', 'jumpOff'],
  'Old ages': ['closure', 'lifeTable'],
  Projection: ['horizon', 'paths', 'level', 'seed', 'central'],
  Assumptions: ['assumptions'],
  Scenarios: ['scenarios'],
  Bases: ['bases'],
  Portfolio: ['portfolio'],
  'Analyses and output': [],
};

/**
 * @param {HTMLElement} parent
 * @param {Setup} setup
 * @param {{edit: Edit, upload: Place['upload'], grouping: HTMLElement}} page
 */
export function sections(parent, setup, { edit, upload, grouping }) {
  const place = { key: '', label: '', methods: setup.methods, upload, build: buildField };
  const listed = Object.values(SECTIONS).flat();
  const slots = Object.entries(SECTIONS).flatMap(([title, keys]) => {
    const section = element('details', { id: `section-${title.split(' ')[0].toLowerCase()}` }, element('summary', {}, title), title === 'Causes' ? grouping : '');
    parent.append(section);
    return setup.keys.filter(option => keys.length ? keys.includes(option.name) : !listed.includes(option.name)).map(option => {
      const slot = { option, node: section.appendChild(element('div')), field: labelled(option, undefined, place), shown: JSON.stringify(null) };
      slot.node.classList.toggle('titled', option.name === title.toLowerCase());
      slot.node.append(slot.field.node);
      slot.node.addEventListener('change', () => {
        const value = slot.field.read();
        if (JSON.stringify(value ?? null) === slot.shown) return;
        slot.shown = JSON.stringify(value ?? null);
        edit(option.name, value);
      });
      return slot;
    });
  });
  const error = element('p', { id: 'field-error', className: 'error' });

  return {
    /** Builds anew only the fields whose value was changed elsewhere, so that typing is not disturbed. @param {Settings} keys */
    show(keys) {
      for (const slot of slots) {
        const value = get(keys, slot.option.name);
        if (JSON.stringify(value ?? null) === slot.shown) continue;
        [slot.shown, slot.field] = [JSON.stringify(value ?? null), labelled(slot.option, value, place)];
        slot.node.replaceChildren(slot.field.node);
      }
    },
    clearError() {
      error.remove();
      parent.querySelectorAll('[aria-invalid]').forEach(control => ['aria-invalid', 'aria-describedby'].forEach(name => control.removeAttribute(name)));
    },
    /** Shows a message at a key's field, and returns the field's first control. @type {(key: string, message: string) => HTMLElement | null} */
    showError(key, message) {
      const node = findAmong(slots.map(slot => [slot.option.name, slot.field]), key);
      if (!node) return null;
      error.textContent = message.replace(/^the study, line \d+[^:]*: (.)/, (_, first) => first.toUpperCase());
      (node.closest('.row') && !node.matches('.field') ? node.closest('.row') : node)?.after(error);
      for (let fold = node.closest('details'); fold; fold = fold.parentElement?.closest('details') ?? null) fold.open = true;
      const control = /** @type {HTMLElement | null} */ (node.matches('input, select') ? node : node.querySelector('input, select'));
      control?.setAttribute('aria-invalid', 'true');
      control?.setAttribute('aria-describedby', error.id);
      return control;
    },
  };
}
