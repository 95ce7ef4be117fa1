// Pinned results: their lines in the chart of life expectancy, and a table that compares the present result with them.
import { lines } from '../report/charts/lines.js';
import { readData } from '../report/data.js';
import { button, element, table } from '../report/dom.js';
import { number, signed } from '../report/numbers.js';
import { bookTotal, chosenSeries, exactAge, lastObserved, listing, who, years } from '../report/views/common.js';
import { allYears, expectancy, periodLine } from '../report/views/expectancy.js';
import { post } from './server.js';

const COLOURS = ['#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#555555'];

/** @type {(data: Data, choice: Choice) => {years: Value, value: Value}} */
const answers = (data, choice) => ({
  years: chosenSeries(data, 'life-expectancy', choice).findLast(series => series.first.includes(choice.year))?.at(choice.year, exactAge(choice), 'period') ?? null,
  value: (bookTotal(data, choice.scenario) ?? bookTotal(data, 'baseline'))?.reserve ?? null,
});

/** @type {(now: Value, then: Value, write: (size: number) => string) => string | null} */
const difference = (now, then, write) => now === null || then === null ? null : signed(now - then, write);

/**
 * @param {HTMLElement} parent
 * @param {PackedPin[]} first
 * @param {{scenario(): string, redraw(): void, restore(text: string): void, fail(error: unknown): void}} page
 */
export function pins(parent, first, page) {
  /** @type {(Omit<PackedPin, 'data'> & {data: Data})[]} */
  let all = [];
  const name = element('input', { placeholder: 'a name for it', ariaLabel: 'A name for the pin' });
  const add = button('Pin this result', () => change('pin', { name: name.value, scenario: page.scenario() }));
  const [note, comparison, actions] = [element('p', { className: 'help' }), element('div'), element('div')];
  parent.append(element('div', { className: 'actions' }, add, name, note), comparison, actions);

  /** @param {PackedPin[]} packed */
  function show(packed) {
    all = packed.map(pin => ({ ...pin, data: readData(pin.data) }));
    actions.replaceChildren(...all.map(pin => element('div', { className: 'actions item' }, element('span', {}, pin.name),
      button('Go back to its study', () => page.restore(pin.text), `Go back to the study of ${pin.name}`),
      button('Remove', () => change('unpin', { id: pin.id }), `Remove ${pin.name}`))));
  }

  /** @type {(path: string, message: object) => Promise<void>} */
  const change = (path, message) => post(path, message).then(answer => {
    name.value = '';
    show(answer.pins);
    page.redraw();
  }, page.fail);

  /** @type {Part['draw']} */
  function draw(data, choice) {
    const now = answers(data, choice);
    /** @type {(result: string, then: typeof now, isPin: boolean) => Row} */
    const row = (result, then, isPin) => ({
      result,
      life_expectancy: then.years?.toFixed(2) ?? null,
      now_less_pin: isPin ? difference(now.years, then.years, size => size.toFixed(2)) : null,
      value_of_the_book: then.value,
      value_now_less_pin: isPin ? difference(now.value, then.value, number) : null,
    });
    const rows = [row(`now, ${choice.scenario}`, now, false), ...all.map(pin => row(pin.name, answers(pin.data, { ...choice, scenario: pin.scenario }), true))];
    note.textContent = all.length ? `${who(choice)}, at age ${exactAge(choice)} in ${choice.year}.` : 'A pin stays in the chart, to compare later results with.';
    comparison.replaceChildren(...all.length ? [table(listing('', '', rows)?.rows ?? rows, 'Pinned results')] : []);
  }

  /** @type {View} */
  const view = {
    id: expectancy.id,
    draw(data, choice) {
      const plain = expectancy.draw(data, choice, '');
      if (!plain || !all.length) return plain;
      const own = chosenSeries(data, 'life-expectancy', choice);
      const pinned = all.map(pin => chosenSeries(pin.data, 'life-expectancy', { ...choice, scenario: pin.scenario }).slice(-1));
      const labels = allYears([...own, ...pinned.flat()]);
      const pinLines = pinned.flatMap((found, i) => found.map(series => ({ ...periodLine(series, labels, choice, all[i].name), colour: COLOURS[i], lower: [], upper: [] })));
      return { ...plain, chart: lines(years(labels), 'years', [...own.map(series => periodLine(series, labels, choice)), ...pinLines], { mark: lastObserved(data, choice) }) };
    },
  };

  show(first);
  return { draw, view, add };
}
