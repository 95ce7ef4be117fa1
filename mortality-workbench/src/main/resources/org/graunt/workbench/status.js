// Says what the workbench is doing, and what has gone wrong.
import { button, byId } from '../report/dom.js';

const progress = /** @type {HTMLProgressElement} */ (byId('progress'));

/** @param {string} text @param {number} [fraction] how far the work has come, or 0 if that is unknown. Without it, nothing is running */
export function say(text, fraction) {
  if (byId('status').textContent !== text) byId('status').textContent = text;
  progress.hidden = fraction === undefined;
  if (fraction) progress.value = fraction;
  else progress.removeAttribute('value');
}

/** @param {string} message @param {HTMLElement | null} [control] the one that is at fault */
export function complain(message, control) {
  say('');
  byId('problem').hidden = !message;
  byId('problem').replaceChildren(message, control ? button('Go to the field', () => control.focus()) : '');
}

/** @param {unknown} error */
export const fail = error => complain(error instanceof Error ? error.message : String(error));
