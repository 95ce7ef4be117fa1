// Figures of death rates.
import { stack } from '../charts/bars.js';
import { lines, multiples } from '../charts/lines.js';
import { sum } from '../data.js';
import { ages, baselineOf, chosenSeries, estimate, lastObserved, leadingCauses, RATE, ratesIn, scaled, stratumOf, who, years } from './common.js';

const MOST_PANELS = 60;
/** Deaths per 100,000. */
const NEGLIGIBLE = 0.01;
const AGES_OF_CLOSURE = 60;

/** @type {(all: Series[], age: string, cause: string) => Line[]} */
const overYears = (all, age, cause) =>
  all.map(series => estimate(series.key[2], all[0].first, (year, field) => scaled(series.at(year, age, cause, field))));

/** @type {View} */
export const causes = {
  id: 'causes',
  draw(data, choice) {
    const all = chosenSeries(data, 'rates', choice);
    if (!all.length || all[0].third.length < 3) return null;
    const panels = leadingCauses(all[0]).map(name => ({ name, lines: overYears(all, choice.age, name) }))
      .sort((a, b) => sum(b.lines[0].values) - sum(a.lines[0].values));
    const shown = panels.filter(panel => panel.lines.some(line => line.values.some(rate => Number(rate) > NEGLIGIBLE)));
    const idle = panels.filter(panel => !shown.includes(panel)).map(panel => panel.name);
    return shown.length ? {
      title: `Every cause at age ${choice.age}`,
      note: `${who(choice)}. Deaths per 100,000, each on a scale of its own.${idle.length ? ` There are next to none from ${idle.join(', ')}.` : ''}`
        + (shown.length > MOST_PANELS ? ` These are the ${MOST_PANELS} leading causes.` : ''),
      isWide: true,
      chart: multiples(years(all[0].first), RATE, shown.slice(0, MOST_PANELS), { mark: lastObserved(data, choice) }),
    } : null;
  },
};

/** @type {View} */
export const ratesByYear = {
  id: 'rates-by-year',
  draw(data, choice) {
    const all = chosenSeries(data, 'rates', choice);
    if (!all.length) return null;
    const fitted = data.series('fitted', choice.population, choice.sex);
    const shown = overYears(all, choice.age, choice.cause);
    if (fitted?.second.includes(choice.age)) shown.push({ name: 'fitted', values: all[0].first.map(year => scaled(fitted.at(year, choice.age, choice.cause))) });
    return {
      title: `Rates by year: ${choice.cause}, age ${choice.age}`,
      note: `${who(choice)}.`,
      chart: lines(years(all[0].first), RATE, shown, { mark: lastObserved(data, choice) }),
    };
  },
};

/** @type {View} */
export const ratesByAge = {
  id: 'rates-by-age',
  draw(data, choice) {
    const all = chosenSeries(data, 'rates', choice).filter(series => series.first.includes(choice.year));
    if (!all.length) return null;
    /** @type {(name: string, series: Series, year: string) => Line} */
    const curve = (name, series, year) => estimate(`${name} ${year}`, all[0].second, (age, field) => scaled(series.at(year, age, choice.cause, field)));
    const shown = all.map(series => curve(series.key[2], series, choice.year));
    const then = String(stratumOf(data, choice)?.lastOrdinary);
    if (then !== choice.year && all[0].first.includes(then)) shown.push(curve('observed', all[0], then));
    return { title: `Rates by age: ${choice.cause}`, note: `${who(choice)}. The scale is logarithmic.`, chart: lines(ages(all[0].second), RATE, shown, { log: true }) };
  },
};

/** @type {View} */
export const shares = {
  id: 'shares',
  options: () => ['by age', 'by year'],
  draw(data, choice, across) {
    const baseline = baselineOf(data, 'rates', choice);
    if (!baseline || baseline.third.length < 3) return null;
    const isByAge = across === 'by age';
    const axis = isByAge ? ages(baseline.second) : years(baseline.first);
    /** @type {(cause: string, label: string) => Value} */
    const share = (cause, label) => {
      const [year, age] = isByAge ? [choice.year, label] : [label, choice.age];
      const rates = ratesIn(data, choice, year);
      return 100 * Number(rates?.at(year, age, cause)) / Number(rates?.at(year, age, 'all') ?? NaN) || null;
    };
    return {
      title: isByAge ? `Shares of causes in ${choice.year}` : `Shares of causes at age ${choice.age}`,
      note: `${who(choice)}, ${choice.scenario}.`,
      chart: stack(axis, '% of deaths', leadingCauses(baseline).map(name => ({ name, values: axis.labels.map(x => share(name, x)) })), 100),
    };
  },
};

/** @param {string} band */
const middle = band => String(Math.round(sum(band.split('-').map(age => parseInt(age, 10))) / band.split('-').length));

/** @type {View} */
export const closure = {
  id: 'closure',
  draw(data, choice) {
    const rates = baselineOf(data, 'rates', choice);
    const raw = data.series('observed', choice.population, choice.sex);
    const year = raw?.first.findLast(each => rates?.first.includes(each) && Number(each) <= Number(choice.year));
    if (!rates || !raw || !year) return null;
    const oldest = rates.second.slice(-AGES_OF_CLOSURE);
    const observed = new Map(raw.second.map(band => [middle(band), scaled(raw.at(year, band, choice.cause))]));
    return {
      title: `The closure in ${year}: ${choice.cause}`,
      note: `${who(choice)}. A band's rate stands at its middle, and the open band's at its start.`,
      chart: lines(ages(oldest), RATE, [
        { name: 'closed', values: oldest.map(age => scaled(rates.at(year, age, choice.cause))) },
        { name: 'observed', dots: true, values: oldest.map(age => observed.get(age) ?? null) },
      ], { log: true }),
    };
  },
};
