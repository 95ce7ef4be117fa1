// Shows a run in two steps: the cards and the leading chart from its central path, and then all of the report's figures.
import { readData } from '../report/data.js';
import { byId, element } from '../report/dom.js';
import { appendix, figureOf } from '../report/figure.js';
import { headlines } from '../report/headlines.js';
import { selectors } from '../report/selectors.js';
import { ANSWER, DETAIL } from '../report/views/all.js';
import { pins } from './pins.js';
import { asMapping, get, withKey } from './settings.js';

const KEPT_CHOICE = 'graunt-choice';

/** Keeps the baseline's intervals in view while only a scenario is being changed. @type {(central: Data, full: Data) => Data} */
const withBaselineOf = (central, full) => ({ ...central, series: (table, ...key) => (key[2] === 'baseline' ? full : central).series(table, ...key) });

/** @type {(id: string, texts: string[]) => void} */
function list(id, texts) {
  byId(id).hidden = !texts.length;
  byId(id).querySelector('ul')?.replaceChildren(...texts.map(text => element('li', {}, text)));
}

/** @type {(id: string) => HTMLButtonElement} */
const buttonOf = id => /** @type {HTMLButtonElement} */ (byId(id));

/** @param {PackedPin[]} pinned @param {{restore(text: string): void, fail(error: unknown): void}} page */
export function results(pinned, page) {
  const choose = selectors(byId('selectors'));
  /** What the user last chose. It outlasts results that lack it, and a reload. @type {Partial<Choice>} */
  let wanted = JSON.parse(sessionStorage.getItem(KEPT_CHOICE) ?? '{}');
  /** @type {{live?: Data, full?: Data, baseline?: string, keys: Settings}} */
  const now = { keys: {} };
  let scenario = 'baseline';
  const pinning = pins(byId('pins'), pinned, { ...page, scenario: () => scenario, redraw: () => redraw(false) });
  const quick = [headlines(byId('headlines')), figureOf(pinning.view, byId('lead')), pinning];
  const slow = [...ANSWER.map(view => figureOf(view, byId('answer'))), ...DETAIL.map(view => figureOf(view, byId('detail'))), appendix(byId('appendix'))];
  const baselineKeys = () => JSON.stringify(withKey(now.keys, 'scenarios', undefined));

  /** @param {boolean} isWhole whether to draw the report's figures too */
  function redraw(isWhole) {
    const { live, full } = now;
    if (!live) return;
    const isFinal = live === full;
    const labels = full && now.baseline === baselineKeys() ? full : live;
    const choice = choose(labels, isFinal ? undefined : Object.keys(asMapping(get(now.keys, 'scenarios'))), wanted);
    scenario = choice.scenario;
    quick.forEach(part => part.draw(live, choice));
    if (isWhole && isFinal) slow.forEach(part => part.draw(live, choice));
  }

  /** @type {(stage: 'none' | 'stale' | 'central' | 'final') => void} */
  function mark(stage) {
    document.body.dataset.results = stage;
    ['selectors', 'live'].forEach(id => byId(id).hidden = !now.live);
    byId('full').hidden = !now.full;
    ['headlines', 'expectancy', 'pins'].forEach(id => byId(id).classList.toggle('stale', stage === 'stale'));
    ['full', 'failed'].forEach(id => byId(id).classList.toggle('stale', stage !== 'final'));
    [pinning.add, buttonOf('get-report'), buttonOf('get-tables')].forEach(each => each.disabled = stage !== 'final');
  }

  /** @param {Partial<Choice>} choice */
  function want(choice) {
    wanted = { ...wanted, ...choice };
    sessionStorage.setItem(KEPT_CHOICE, JSON.stringify(wanted));
  }

  byId('selectors').addEventListener('change', ({ target }) => {
    if (target instanceof HTMLSelectElement) want({ [target.name]: target.value });
    redraw(true);
  });

  return {
    want,
    scenario: () => wanted.scenario ?? 'baseline',
    outdate: () => mark('stale'),
    follow: (/** @type {Settings} */ keys) => now.keys = keys,
    clear() {
      now.live = now.full = undefined;
      list('failed', []);
      mark('none');
    },
    /** @param {PackedData} data */
    showCentral(data) {
      now.live = now.full && now.baseline === baselineKeys() && !get(now.keys, 'central') ? withBaselineOf(readData(data), now.full) : readData(data);
      mark('central');
      redraw(false);
    },
    /** @param {ResultEvent} result */
    showFull({ data, failed, warnings }) {
      now.live = now.full = readData(data);
      now.baseline = baselineKeys();
      list('failed', failed);
      list('warnings', warnings);
      byId('notes').textContent = now.full.notes;
      mark('final');
      redraw(true);
    },
  };
}
