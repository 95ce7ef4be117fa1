// The study's YAML: typing in it, and saving it.
import { byId } from '../report/dom.js';
import { post } from './server.js';

const PAUSE_MILLISECONDS = 700;
const CONFLICT = 409;

/** @param {{send(change: Change): void, settled(): Promise<void>}} server @param {(error: unknown) => void} fail */
export function editor(server, fail) {
  const area = /** @type {HTMLTextAreaElement} */ (byId('yaml'));
  const name = /** @type {HTMLInputElement} */ (byId('name'));
  let typing = 0;
  let isSaved = true;

  function flush() {
    if (typing) server.send({ text: area.value });
    clearTimeout(typing);
    typing = 0;
  }

  /** @param {StudyEvent} study */
  function show(study) {
    if (typing) return;
    if (area.value !== study.text) area.value = study.text;
    name.value ||= study.name;
    isSaved = study.isSaved;
    byId('printed').textContent = study.text;
    byId('saved').textContent = !study.text ? '' : isSaved ? 'Saved' : 'Not saved';
  }

  /** @param {boolean} replace */
  async function save(replace) {
    flush();
    await server.settled();
    try {
      show(await post('save', { name: name.value.trim(), replace }));
    } catch (error) {
      if (!(error instanceof Error) || error.cause !== CONFLICT) fail(error);
      else if (confirm(`${error.message} Replace it?`)) await save(true);
    }
  }

  area.addEventListener('input', () => {
    clearTimeout(typing);
    typing = setTimeout(flush, PAUSE_MILLISECONDS);
  });
  area.addEventListener('blur', flush);
  addEventListener('pagehide', () => typing && navigator.sendBeacon('study', JSON.stringify({ text: area.value })));
  byId('save').addEventListener('click', () => save(false));
  return {
    show,
    /** Puts another study in place of this one, and asks first if that would lose changes. @param {string} text */
    replace: text => (isSaved || text === area.value || confirm('The present study has changes that are not saved. Replace it?')) && server.send({ text }),
  };
}
