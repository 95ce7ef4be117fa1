// What the views share.
import { distinct, sum } from '../data.js';

export const RATE = 'deaths per 100,000';

/** @param {Value} rate */
export const scaled = rate => rate === null ? null : rate * 100_000;

/** @param {{population: string, sex: string}} stratum */
export const who = ({ population, sex }) => `${population}, ${sex}`;

/** @param {Choice} choice */
export const exactAge = choice => String(parseInt(choice.age, 10));

/** @type {(labels: string[]) => Axis} */
export const years = labels => ({ name: 'year', labels });

/** @type {(labels: string[]) => Axis} */
export const ages = labels => ({ name: 'age', labels });

/** @type {(data: Data, choice: Choice) => Stratum | undefined} */
export const stratumOf = (data, choice) => data.strata.find(each => each.population === choice.population && each.sex === choice.sex);

/** @type {(data: Data, choice: Choice) => string} */
export const lastObserved = (data, choice) => String(stratumOf(data, choice)?.lastObserved);

/** Names the year from which change is measured, and says why if it is not the last. @type {(data: Data, choice: Choice) => string} */
export function startOfChange(data, choice) {
  const stratum = stratumOf(data, choice);
  return `${stratum?.lastOrdinary}${stratum?.lastOrdinary === stratum?.lastObserved ? '' : ' (the last ordinary year)'}`;
}

/** @type {(data: Data, table: string, choice: Choice) => Series | undefined} */
export const baselineOf = (data, table, choice) => data.series(table, choice.population, choice.sex, 'baseline');

/** Returns the baseline, and the chosen scenario if it is another. @type {(data: Data, table: string, choice: Choice) => Series[]} */
export const chosenSeries = (data, table, choice) =>
  distinct(['baseline', choice.scenario]).flatMap(name => data.series(table, choice.population, choice.sex, name) ?? []);

/** A scenario has projected years only, so the baseline stands in for the observed ones. @type {(data: Data, choice: Choice, year: string) => Series | undefined} */
export const ratesIn = (data, choice, year) => chosenSeries(data, 'rates', choice).findLast(series => series.first.includes(year));

/** Reads a line and its bounds. @type {(name: string, labels: string[], read: (label: string, field?: string) => Value) => Line} */
export const estimate = (name, labels, read) =>
  ({ name, values: labels.map(x => read(x)), lower: labels.map(x => read(x, 'lower')), upper: labels.map(x => read(x, 'upper')) });

/** Ranks causes by their shares over all ages in the last year, so that a cause has one colour in every chart. @param {Series} rates */
export function leadingCauses(rates) {
  const last = rates.first[rates.first.length - 1];
  const weight = (/** @type {string} */ cause) => sum(rates.second.map(age => Number(rates.at(last, age, cause)) / Number(rates.at(last, age, 'all')) || 0));
  return rates.third.filter(cause => cause !== 'all' || rates.third.length === 1)
    .map(cause => ({ cause, weight: weight(cause) })).sort((a, b) => b.weight - a.weight).map(each => each.cause);
}

/** Adds up contributions by cause, the largest first. @type {(rows: Row[]) => [string, number][]} */
export const byCause = rows => distinct(rows.map(row => row.cause))
  .map(cause => /** @type {[string, number]} */ ([cause, sum(rows.filter(row => row.cause === cause).map(row => row.contribution))]))
  .sort((a, b) => b[1] - a[1]);

/** @type {(data: Data, scenario: string) => Row | undefined} */
export const bookTotal = (data, scenario) => data.rows('totals').find(row => row.scenario === scenario && row.column === 'all');

/** Shows rows as a table, without the columns that are empty. @type {(title: string, note: string, rows: Row[], columns?: string[]) => Figure | null} */
export function listing(title, note, rows, columns = Object.keys(rows[0] ?? {})) {
  const filled = columns.filter(column => rows.some(row => row[column] !== null));
  return rows.length ? { title, note, rows: rows.map(row => Object.fromEntries(filled.map(column => [column, row[column]]))) } : null;
}
