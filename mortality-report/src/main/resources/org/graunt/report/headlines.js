// The cards that open a page: life expectancy at the chosen age and year, and the value of the book.
import { element } from './dom.js';
import { compact, number, signed, tenths } from './numbers.js';
import { bookTotal, exactAge, who } from './views/common.js';

/** @type {(title: string, value: string, unit: string, ...lines: (string | false)[]) => HTMLElement} */
const card = (title, value, unit, ...lines) => element('article', {}, element('h3', {}, title),
  element('p', {}, element('strong', {}, value), ` ${unit}`), ...lines.flatMap(line => line ? [element('p', {}, line)] : []));

/** @type {(lower: Value, upper: Value, write: (value: number) => string) => string} */
const interval = (lower, upper, write) => lower === null || upper === null ? '' : ` Interval: ${write(lower)} to ${write(upper)}.`;

/** @type {(data: Data, choice: Choice, stratum: Stratum) => HTMLElement} */
function expectancyCard(data, choice, stratum) {
  const baseline = data.series('life-expectancy', stratum.population, stratum.sex, 'baseline');
  if (!baseline) {
    return element('article', {}, element('h3', {}, who(stratum)),
      element('p', {}, `There is no life expectancy, because ${stratum.partial}. The rates are shown below.`));
  }
  const age = baseline.second.findLast(each => Number(each) <= Number(exactAge(choice))) ?? baseline.second[0];
  const year = baseline.first.findLast(each => Number(each) <= Number(choice.year)) ?? baseline.first[0];
  const scenario = data.series('life-expectancy', stratum.population, stratum.sex, choice.scenario);
  const shown = scenario?.first.includes(year) ? scenario : baseline;
  const value = shown.at(year, age, 'period');
  if (value === null) return card(who(stratum), 'Unknown', '', `Rates are missing in ${year}, at or above age ${age}.`);
  const from = baseline.first.findLast(each => Number(each) <= stratum.lastOrdinary && Number(each) < Number(year)) ?? '';
  const then = baseline.at(from, age, 'period');
  const isAfterShock = Number(from) === stratum.lastOrdinary && stratum.lastOrdinary < stratum.lastObserved;
  const gain = data.series('gains', stratum.population, stratum.sex, choice.scenario)?.at(year, age, 'period') ?? null;
  const next = String(stratum.lastObserved + 1);
  const cohort = shown.at(next, age, 'cohort');
  return card(who(stratum), tenths(value), 'years',
    `Life expectancy at age ${age} in ${year}.${interval(shown.at(year, age, 'period', 'lower'), shown.at(year, age, 'period', 'upper'), tenths)}`,
    gain !== null && `${signed(gain, size => size.toFixed(2))} years under ${choice.scenario}.`,
    then !== null && `It was ${tenths(then)} in ${from}${isAfterShock ? ', the last ordinary year' : ''}.`,
    cohort !== null && `The cohort aged ${age} in ${next} can expect ${tenths(cohort)}.`);
}

/** @type {(data: Data, choice: Choice) => HTMLElement[]} */
function bookCard(data, choice) {
  const total = bookTotal(data, choice.scenario) ?? bookTotal(data, 'baseline');
  if (!total) return [];
  const share = 100 * total.change / Math.abs(total.reserve - total.change);
  const percent = Number.isFinite(share) ? `, or ${signed(share, size => size.toFixed(2))}%,` : '';
  return [card('Value of the book', compact(total.reserve), '',
    `Benefits less premiums of ${number(total.policies)} ${total.policies === 1 ? 'policy' : 'policies'}.${interval(total.lower, total.upper, compact)}`,
    total.scenario !== 'baseline' && `${signed(total.change, compact)}${percent} under ${total.scenario}.`)];
}

/** @type {(parent: HTMLElement) => Part} */
export const headlines = parent => ({
  draw: (data, choice) => parent.replaceChildren(
    ...data.strata.filter(each => each.population === choice.population).map(each => expectancyCard(data, choice, each)),
    ...bookCard(data, choice)),
});
