// Takes in files, whether they are dropped on the page or chosen.
import { byId } from '../report/dom.js';
import { request } from './server.js';

/** @param {string} name */
const suggest = name => byId('files').append(new Option(name));

/**
 * Returns the function that uploads a file, and gives its name in the study.
 * @param {Setup} setup
 * @param {{addData(names: string[]): void, openStudy(text: string): void, say(status: string): void, fail(error: unknown): void}} page
 * @returns {Place['upload']}
 */
export function files(setup, page) {
  const limit = `${setup.mostUploadBytes / 2 ** 20} MB`;

  /** @param {File} file */
  async function upload(file) {
    try {
      if (file.size > setup.mostUploadBytes) throw new Error(`${file.name} is over ${limit}. Copy it into ${setup.folder}, and name it in the study.`);
      page.say(`Uploading ${file.name}`);
      const { name } = await (await request(`upload?${encodeURIComponent(file.name)}`, { method: 'POST', body: file })).json();
      suggest(name);
      page.say(`Kept as ${name}`);
      return String(name);
    } catch (error) {
      page.fail(error);
      return undefined;
    }
  }

  /** A study finds the files that came with it in the folder of uploads. @param {File[]} given */
  async function take(given) {
    const study = given.find(file => /\.ya?ml$/i.test(file.name));
    const kept = new Map();
    for (const file of given.filter(each => each !== study)) {
      const name = await upload(file);
      if (!name) return;
      kept.set(file.name, name);
    }
    if (study) page.openStudy((await study.text()).replace(/[^\s,[\]{}'"]+/g, word => kept.get(word) ?? word));
    else if (kept.size) page.addData([...kept.values()]);
  }

  const picker = /** @type {HTMLInputElement} */ (byId('upload'));
  picker.addEventListener('change', () => take([...picker.files ?? []]).then(() => picker.value = ''));
  byId('choose').addEventListener('click', () => picker.click());
  for (const type of /** @type {const} */ (['dragover', 'dragleave', 'drop'])) {
    addEventListener(type, event => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dragging', type === 'dragover');
      if (type === 'drop') take([...event.dataTransfer.files]);
    });
  }
  byId('limit').textContent = `Data or a study, up to ${limit} each.`;
  setup.files.forEach(suggest);
  return upload;
}
