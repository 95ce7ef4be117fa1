// Figures in years of life.
import { bars, stack } from '../charts/bars.js';
import { lines, multiples } from '../charts/lines.js';
import { sum } from '../data.js';
import { signed } from '../numbers.js';
import { ages, baselineOf, byCause, chosenSeries, estimate, exactAge, lastObserved, leadingCauses, startOfChange, who, years } from './common.js';

/** @type {(series: Series, labels: string[], choice: Choice, name?: string) => Line} */
export const periodLine = (series, labels, choice, name = series.key[2]) =>
  ({ ...estimate(name, labels, (year, field) => series.at(year, exactAge(choice), 'period', field)), isThinned: series.isThinned });

/** @param {Series[]} all */
export const allYears = all => [...new Set(all.flatMap(series => series.first))].sort((a, b) => Number(a) - Number(b));

/** @param {Line[]} all */
const fanNote = all => all.some(line => line.lower?.some(bound => bound !== null)) ? ' The line is the central projection and the band its interval.' : '';

/** @type {View} */
export const expectancy = {
  id: 'expectancy',
  draw(data, choice) {
    const all = chosenSeries(data, 'life-expectancy', choice);
    if (!all.length) return null;
    const shown = all.map(series => periodLine(series, all[0].first, choice));
    return {
      title: `Period life expectancy at age ${exactAge(choice)}`,
      note: `${who(choice)}.${fanNote(shown)}`,
      chart: lines(years(all[0].first), 'years', shown, { mark: lastObserved(data, choice) }),
    };
  },
};

/** @type {View} */
export const cohort = {
  id: 'cohort',
  options: () => ['by year', 'by age'],
  draw(data, choice, across) {
    const all = chosenSeries(data, 'life-expectancy', choice);
    const projected = all[0]?.first.filter(year => Number(year) > Number(lastObserved(data, choice)));
    if (!projected?.length) return null;
    const axis = across === 'by age' ? ages(all[0].second) : years(projected);
    /** @type {(name: string, series: Series, basis: string) => Line} */
    const line = (name, series, basis) => across === 'by age'
      ? estimate(name, axis.labels, (age, field) => series.at(projected[0], age, basis, field))
      : { name, values: projected.map(year => series.at(year, exactAge(choice), basis)) };
    return {
      title: `Cohort life expectancy ${across === 'by age' ? `in ${projected[0]}` : `at age ${exactAge(choice)}`}`,
      note: `${who(choice)}. A cohort meets the rates of the years to come, and keeps those of ${projected.at(-1)} after that. A period value stays in one year.`,
      chart: lines(axis, 'years', [
        ...all.map(series => line(all.length > 1 ? `cohort, ${series.key[2]}` : 'cohort', series, 'cohort')),
        line(all.length > 1 ? 'period, baseline' : 'period', all[0], 'period'),
      ]),
    };
  },
};

/** @type {View} */
export const populations = {
  id: 'populations',
  draw(data, choice) {
    const all = data.allSeries('life-expectancy').filter(series => series.key[2] === 'baseline' && series.second.includes(exactAge(choice)));
    if (all.length < 2) return null;
    const labels = allYears(all);
    const panels = [...new Set(all.map(series => series.key[0]))].map(name => ({
      name, lines: all.filter(series => series.key[0] === name).map(series => periodLine(series, labels, choice, series.key[1])),
    }));
    const isOne = panels.length === 1;
    return {
      title: `${isOne ? 'The sexes' : 'Populations'} side by side`,
      note: `Period life expectancy at age ${exactAge(choice)} in the baseline${isOne ? '' : ', in years on one scale'}.`,
      isWide: panels.length > 2,
      chart: isOne
        ? lines(years(labels), 'years', panels[0].lines, { mark: lastObserved(data, choice) })
        : multiples(years(labels), 'years', panels, { sharesScale: true }),
    };
  },
};

/** @type {View} */
export const scenarios = {
  id: 'scenarios',
  draw(data, choice) {
    const [baseline, ...others] = data.allSeries('life-expectancy', choice.population, choice.sex);
    if (!others.length) return null;
    const labels = baseline.first.filter(year => Number(year) > Number(lastObserved(data, choice)) - 10);
    const reference = { ...periodLine(baseline, labels, choice), lower: [], upper: [] };
    return {
      title: 'Scenarios side by side',
      note: `${who(choice)}. Period life expectancy at age ${exactAge(choice)}, in years on one scale.`,
      isWide: others.length > 2,
      chart: multiples(years(labels), 'years',
        others.map(series => ({ name: series.key[2], lines: [reference, periodLine(series, labels, choice, 'scenario')] })),
        { sharesScale: true, mark: lastObserved(data, choice) }),
    };
  },
};

/** @type {View} */
export const gains = {
  id: 'gains',
  draw(data, choice) {
    const all = data.allSeries('gains', choice.population, choice.sex);
    return all.length ? {
      title: `Gains in life expectancy at age ${exactAge(choice)}`,
      note: `${who(choice)}. ${all.length > 1 ? 'Each scenario' : all[0].key[2]} less the baseline, on the same random draws.`,
      chart: lines(years(all[0].first), 'years', all.map(series => periodLine(series, all[0].first, choice))),
    } : null;
  },
};

/** @type {View} */
export const drivers = {
  id: 'drivers',
  draw(data, choice) {
    const isChange = choice.scenario === 'baseline';
    const rows = data.rows('drivers', choice).filter(row => row.comparison === (isChange ? 'change' : choice.scenario));
    if (rows.length < 2) return null;
    const total = signed(sum(rows.map(row => row.contribution)), size => size.toFixed(2));
    const age = baselineOf(data, 'life-expectancy', choice)?.second[0];
    const span = isChange ? `from ${startOfChange(data, choice)} to` : 'against the baseline in';
    return {
      title: isChange ? 'What drives the change' : `What drives the gain under ${choice.scenario}`,
      note: `${who(choice)}. ${total} years of life expectancy at age ${age}, ${span} ${rows[0].year}.`,
      chart: bars('cause', 'years', byCause(rows)),
    };
  },
};

/** @type {View} */
export const decomposition = {
  id: 'decomposition',
  options: (data, choice) => data.allSeries('decomposition', choice.population, choice.sex).map(series => series.key[2]),
  draw(data, choice, comparison) {
    const series = data.series('decomposition', choice.population, choice.sex, comparison);
    const rates = baselineOf(data, 'rates', choice);
    if (!series || !rates) return null;
    const year = series.first.includes(choice.year) ? choice.year : series.first[series.first.length - 1];
    const what = comparison === 'change' ? `change since ${startOfChange(data, choice)}` : `difference (${comparison})`;
    return {
      title: `Contributions by age and cause in ${year}`,
      note: `${who(choice)}. They add up to the ${what} in life expectancy at the first age.`,
      chart: stack(ages(series.second), 'years', leadingCauses(rates).map(name => ({ name, values: series.second.map(age => series.at(year, age, name)) }))),
    };
  },
};
