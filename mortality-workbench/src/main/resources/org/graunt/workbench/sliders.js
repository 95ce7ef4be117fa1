// A slider for each cause. Together they write the scenario what-if, as ordinary steps of the study.
import { button, element } from '../report/dom.js';
import { signed } from '../report/numbers.js';
import { asList, asMapping, get, isMapping, withKey } from './settings.js';

export const WHAT_IF = 'what-if';
const YEARS = '10';

/** Returns the cause of a step that a slider could have written. @param {Setting} step */
function causeOf(step) {
  const causes = asList(get(step, 'causes'));
  const isPlain = isMapping(step) && Object.keys(step).every(key => ['name', 'causes', 'factor', 'over'].includes(key));
  return isPlain && get(step, 'name') === 'scale' && causes.length < 2 ? String(causes[0] ?? 'all') : undefined;
}

/** @type {(parent: HTMLElement, edit: Edit) => {show(keys: Settings): void, offer(causes: string[]): void}} */
export function sliders(parent, edit) {
  /** @type {Settings} */
  let scenarios = {};
  /** @type {Map<string, {input: HTMLInputElement, output: HTMLElement}>} */
  let rows = new Map();
  let isProjected = true;
  const steps = () => asList(get(scenarios, WHAT_IF));
  const write = (/** @type {Setting[]} */ all) => edit('scenarios', withKey(scenarios, WHAT_IF, all.length ? all : undefined), true);
  const years = element('input', {
    value: YEARS,
    inputMode: 'numeric',
    onchange: () => steps().length && write(steps().map(step => causeOf(step) ? withKey(step, 'over', years.value.trim() || YEARS) ?? step : step)),
  });
  const list = element('div', { className: 'scroll' });
  parent.append(element('h3', {}, 'What if?'), element('p', { className: 'help' }, `Lower or raise the death rates of a cause.`), list,
    element('div', { className: 'actions' }, element('label', {}, 'Reached in ', years, ' years'),
      button('Reset', () => write(steps().filter(step => !causeOf(step))), 'Reset the sliders')));

  /** @type {(cause: string, percent: number) => void} */
  function slide(cause, percent) {
    const step = { name: 'scale', ...cause === 'all' ? {} : { causes: [cause] }, factor: String((100 + percent) / 100), over: years.value.trim() || YEARS };
    write([...steps().filter(other => causeOf(other) !== cause), ...percent ? [step] : []]);
  }

  function refresh() {
    parent.hidden = !rows.size || !isProjected;
    const own = steps().filter(causeOf);
    if (own.length && years !== document.activeElement) years.value = String(get(own[0], 'over') ?? 1);
    rows.forEach(({ input, output }, cause) => {
      const percent = Math.round(100 * own.filter(step => causeOf(step) === cause).reduce((factor, step) => factor * Number(get(step, 'factor')), 1)) - 100;
      input.valueAsNumber = percent || 0;
      output.textContent = input.ariaValueText = percent ? `${signed(percent, String)}%` : '0%';
    });
  }

  return {
    show(keys) {
      scenarios = asMapping(get(keys, 'scenarios'));
      isProjected = get(keys, 'data') !== undefined && get(keys, 'horizon') !== '0';
      refresh();
    },
    offer(causes) {
      if (JSON.stringify(causes) === JSON.stringify([...rows.keys()])) return;
      rows = new Map(causes.map(cause => {
        const input = element('input', { type: 'range', name: cause, ariaLabel: cause, min: '-100', max: '100', step: '5', oninput: () => slide(cause, input.valueAsNumber) });
        return [cause, { input, output: element('output', { ariaHidden: 'true' }) }];
      }));
      list.replaceChildren(...[...rows].map(([cause, { input, output }]) => element('label', { className: 'slider' }, element('span', {}, cause), input, output)));
      refresh();
    },
  };
}
