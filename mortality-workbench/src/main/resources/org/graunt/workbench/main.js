// Starts the workbench, and passes each change of the study to the server and to the other parts of the page.
import { button, byId } from '../report/dom.js';
import { download } from '../report/save.js';
import { editor } from './editor.js';
import { files } from './files.js';
import { sections } from './form/sections.js';
import { grouping } from './grouping.js';
import { results } from './results.js';
import { connect, request } from './server.js';
import { asList, get, isMapping, withKey } from './settings.js';
import { sliders, WHAT_IF } from './sliders.js';
import { complain, fail, say } from './status.js';

/** @type {Setup} */
const setup = await (await request('setup')).json();
/** The study's top-level keys, with the changes that are still on their way to the server. @type {Settings} */
let keys = {};
let hasCentral = false;

const server = connect({ scenario: () => board.scenario(), start, hear, fail });
const yaml = editor(server, fail);
const board = results(setup.pins, { restore: yaml.replace, fail });
const groups = grouping(edit);
const whatIf = sliders(byId('sliders'), edit);
const upload = files(setup, { addData, openStudy: yaml.replace, say, fail });
const form = sections(byId('sections'), setup, { edit, upload, grouping: groups.node });

/** @param {Settings} changed */
function follow(changed) {
  keys = changed;
  [form, groups, whatIf].forEach(part => part.show(keys));
  board.follow(keys);
}

/** @param {string} key @param {Setting | undefined} value */
function edit(key, value, isSlide = false) {
  if (isSlide) board.want({ scenario: WHAT_IF });
  server.send({ key, value, isSlide });
  follow(withKey(keys, key, value) ?? {});
}

/** @param {string[]} names */
function addData(names) {
  const isNew = !Object.keys(keys).length;
  const data = get(keys, 'data');
  ['section-data', 'reading'].forEach(id => byId(id).toggleAttribute('open', true));
  edit('data', withKey(data, 'files', [...new Set([...asList(get(data, 'files')), ...names])]));
  if (isNew) edit('paths', String(setup.paths));
}

function start() {
  hasCentral = false;
  complain('');
  form.clearError();
  board.outdate();
  say('Working', 0);
}

/** @param {StudyEvent} study */
function showStudy(study) {
  const isEmpty = !study.text.trim();
  yaml.show(study);
  byId('welcome').hidden = !isEmpty;
  byId('sections').inert = !isMapping(study.keys);
  if (isMapping(study.keys)) follow(study.keys);
  if (get(keys, 'data') === undefined) showData({ type: 'data', lines: [], causes: [], sourceCauses: [] });
  if (isEmpty) {
    board.clear();
    say('');
  }
}

/** @param {DataEvent} data */
function showData({ lines, causes, sourceCauses }) {
  byId('reading').hidden = !lines.length;
  byId('reading').querySelector('pre')?.replaceChildren(lines.join('\n'));
  groups.offer(sourceCauses);
  whatIf.offer(causes);
}

/** @param {RunEvent} event */
function hear(event) {
  switch (event.type) {
    case 'study': return showStudy(event);
    case 'data': return showData(event);
    case 'progress': return say(hasCentral ? `Central values are shown. ${event.stage}` : event.stage, event.fraction);
    case 'problem':
      board.outdate();
      // A fault that is found during the run has no key, but its message may start with one.
      return complain(event.message, form.showError(event.key || event.message.split(/: | \(/)[0], event.message));
    case 'central':
      hasCentral = true;
      board.showCentral(event.data);
      return say('Central values are shown. The intervals follow', 0);
    case 'result':
      board.showFull(event);
      return say(`Up to date${event.warnings.length ? `, with ${event.warnings.length} warning${event.warnings.length > 1 ? 's' : ''}` : ''}`);
  }
}

for (const [id, name] of [['get-report', 'report.html'], ['get-tables', 'results.zip']]) {
  byId(id).addEventListener('click', () => download(name, name));
}
byId('examples').append(...setup.examples.map(example => button(example, () => server.send({ example }))));
server.send({});
