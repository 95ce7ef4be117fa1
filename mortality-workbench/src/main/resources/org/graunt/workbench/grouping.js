// Puts the causes of the files into groups, by writing the key data.causes.
import { element } from '../report/dom.js';
import { asList, get, isMapping, mappingOf, withKey } from './settings.js';

/** @param {Edit} edit */
export function grouping(edit) {
  const [help, list, names] = [element('p', { className: 'help' }), element('div'), element('datalist', { id: 'group-names' })];
  const node = element('div', { id: 'grouping', className: 'field', role: 'group', ariaLabel: 'Groups of causes' },
    element('span', { className: 'label' }, 'Groups'), help, list, names);
  /** @type {Map<string, HTMLInputElement>} */
  let inputs = new Map();
  /** @type {Setting | undefined} */
  let data;

  /** @returns {[string, string[]][]} */
  function groups() {
    const causes = get(data, 'causes');
    return Object.entries(isMapping(causes) ? causes : {}).map(([name, members]) => [name, asList(members).map(String)]);
  }

  /** Codes and ranges that were written in the YAML stay in their groups. @type {(cause: string, group: string) => void} */
  function move(cause, group) {
    const members = new Map(groups().map(([name, all]) => [name, all.filter(each => each !== cause)]));
    if (group) members.set(group, [...members.get(group) ?? [], cause]);
    edit('data', withKey(data, 'causes', mappingOf([...members].map(([name, all]) => [name, all.length ? all : undefined]))));
  }

  function refresh() {
    const isByOtherMeans = typeof get(data, 'causes') === 'string' || get(data, 'causeMap') !== undefined;
    const hasCodes = groups().some(([, members]) => members.some(member => !inputs.has(member)));
    list.hidden = isByOtherMeans || inputs.size < 2;
    help.textContent = isByOtherMeans ? 'The causes are grouped by a named grouping or a file, which you can change under Data.'
      : list.hidden ? 'Data with several causes can be grouped here.'
        : 'Give causes the same name to join them. Once there is a group, the causes without one become "other".';
    names.replaceChildren(...groups().map(([name]) => new Option(name)));
    inputs.forEach((input, cause) => {
      input.placeholder = hasCodes ? 'by code, or other' : groups().length ? 'other' : cause;
      if (input !== document.activeElement) input.value = groups().find(([, members]) => members.includes(cause))?.[0] ?? '';
    });
  }

  refresh();
  return {
    node,
    /** @param {Settings} keys */
    show(keys) {
      data = get(keys, 'data');
      refresh();
    },
    /** @param {string[]} causes */
    offer(causes) {
      if (JSON.stringify(causes) === JSON.stringify([...inputs.keys()])) return;
      inputs = new Map(causes.map(cause => {
        const input = element('input', { name: cause, spellcheck: false, onchange: () => move(cause, input.value.trim()) });
        input.setAttribute('list', names.id);
        return [cause, input];
      }));
      list.replaceChildren(...[...inputs].map(([cause, input]) => element('label', { className: 'pair' }, element('span', {}, cause), input)));
      refresh();
    },
  };
}
