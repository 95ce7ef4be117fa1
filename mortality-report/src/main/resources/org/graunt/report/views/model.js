// Figures of the fitted model.
import { heat } from '../charts/heat.js';
import { lines } from '../charts/lines.js';
import { distinct } from '../data.js';
import { ages, listing, who, years } from './common.js';

const FEWEST_POINTS = 3;
const MOST_CORRELATED = 30;
/** A map in which no correlation reaches this is blank to the eye. */
const TELLING_CORRELATION = 0.2;

/** @type {View} */
export const residuals = {
  id: 'residuals',
  draw(data, choice) {
    const fit = data.series('fitted', choice.population, choice.sex);
    return fit ? {
      title: `Deviance residuals: ${choice.cause}`,
      note: `${who(choice)}, by year and age. Orange means more deaths than fitted. A diagonal is a cohort effect that the model misses.`,
      chart: heat(years(fit.first), ages(fit.second), (year, age) => fit.at(year, age, choice.cause, 'residual'), { limit: 4 }),
    } : null;
  },
};

/** Returns a parameter's rows for the chosen cause, or for every cause. @type {(data: Data, choice: Choice) => Map<string, Row[]>} */
function curves(data, choice) {
  const rows = data.rows('parameters', choice).filter(row => choice.cause === 'all' || [choice.cause, 'all'].includes(row.cause));
  return new Map(distinct(rows.map(row => row.parameter))
    .map(name => /** @type {[string, Row[]]} */ ([name, rows.filter(row => row.parameter === name)]))
    .filter(([name, own]) => name !== 'shock' && own.every(row => /^\d/.test(row.index)) && distinct(own.map(row => row.index)).length >= FEWEST_POINTS));
}

/** @type {View} */
export const parameters = {
  id: 'parameters',
  options: (data, choice) => [...curves(data, choice).keys()],
  draw(data, choice, parameter) {
    const rows = curves(data, choice).get(parameter);
    if (!rows) return null;
    const labels = distinct(rows.map(row => row.index));
    const causes = distinct(rows.map(row => row.cause));
    /** @type {(cause: string) => Line} */
    const line = cause => {
      const byIndex = new Map(rows.filter(row => row.cause === cause).map(row => [row.index, row]));
      const own = labels.map(label => byIndex.get(label));
      const bound = (/** @type {number} */ errors) =>
        own.map(row => row && causes.length === 1 && row.value !== null && row.standard_error !== null ? row.value + errors * row.standard_error : null);
      return { name: cause, values: own.map(row => row?.value ?? null), lower: bound(-2), upper: bound(2) };
    };
    const errors = causes.length > 1 ? ' Choose a cause to see two standard errors on either side.' : ' The band is two standard errors on either side.';
    return {
      title: `Parameter ${parameter}`,
      note: `${who(choice)}.${rows.some(row => row.standard_error !== null) ? errors : ''}`,
      chart: lines({ name: 'index', labels }, '', causes.map(line)),
    };
  },
};

/** Of the quantities by age band, only that of the chosen age is shown. @type {(quantity: string, choice: Choice) => boolean} */
function holdsAge(quantity, choice) {
  const [, first, last = Infinity] = /ages (\d+)(?:-(\d+))?/.exec(quantity) ?? ['', 0];
  return parseInt(choice.age, 10) >= Number(first) && parseInt(choice.age, 10) <= Number(last);
}

/** Returns each quantity whose map would tell something, with its pairs within the chosen sex. @type {(data: Data, choice: Choice) => Map<string, Row[]>} */
function tellingPairs(data, choice) {
  const isOwn = (/** @type {string} */ label) => label.split('/').includes(choice.sex);
  const short = (/** @type {string} */ label) => label.split('/').filter(part => part !== choice.sex).join('/');
  const rows = data.rows('correlations', choice).filter(row => isOwn(row.first) && isOwn(row.second) && holdsAge(row.quantity, choice))
    .map(row => ({ quantity: row.quantity, first: short(row.first), second: short(row.second), value: row.value }));
  return new Map(distinct(rows.map(row => row.quantity))
    .map(name => /** @type {[string, Row[]]} */ ([name, rows.filter(row => row.quantity === name)]))
    .filter(([, pairs]) => pairs.length >= FEWEST_POINTS && pairs.some(row => Math.abs(row.value) >= TELLING_CORRELATION)));
}

/** @type {View} */
export const correlations = {
  id: 'correlations',
  options: (data, choice) => [...tellingPairs(data, choice).keys()],
  draw(data, choice, quantity) {
    const rows = tellingPairs(data, choice).get(quantity);
    if (!rows) return null;
    const labels = distinct(rows.flatMap(row => [row.first, row.second])).slice(0, MOST_CORRELATED);
    const pairs = new Map(rows.map(row => [JSON.stringify([row.first, row.second].sort()), row.value]));
    return {
      title: `Correlations of ${quantity}`,
      note: `${who(choice)}. Orange pairs move together, and blue ones offset each other.`,
      chart: heat({ name: 'first', labels }, { name: 'second', labels }, (a, b) => pairs.get(JSON.stringify([a, b].sort())), { limit: 1, ofNames: true }),
    };
  },
};

/** @type {View} */
export const groups = {
  id: 'groups',
  draw(data, choice) {
    const rows = data.rows('groups', choice);
    const group = new Map(rows.map(row => [JSON.stringify([row.age, row.cause]), row.group]));
    return rows.length ? {
      title: 'K-Lee-Carter groups',
      note: `${who(choice)}. Series of one colour follow one trend.`,
      chart: heat(ages(distinct(rows.map(row => row.age))), { name: 'cause', labels: distinct(rows.map(row => row.cause)) },
        (age, cause) => group.get(JSON.stringify([age, cause])), { classes: distinct(rows.map(row => row.group)).sort((a, b) => a - b) }),
    } : null;
  },
};

/** @type {View} */
export const transfer = {
  id: 'risk-transfer',
  draw(data, choice) {
    const series = data.allSeries('risk-transfer', choice.population, choice.sex).at(-1);
    if (!series) return null;
    const age = series.first.findLast(band => parseInt(band, 10) <= parseInt(choice.age, 10)) ?? series.first[0];
    const labels = distinct([...series.second, ...series.third]);
    return {
      title: `Risk transfer at age ${age} in ${series.key[2]}`,
      note: `${who(choice)}. The share of deaths that moves in a year from the row's cause to the column's.`,
      chart: heat({ name: 'to', labels }, { name: 'from', labels }, (to, from) => series.at(age, from, to), { ofNames: true }),
    };
  },
};

/** @type {View} */
export const ranking = {
  id: 'backtest-ranking',
  draw: (data, choice) => listing('Models ranked out of sample', 'The best comes first.', data.rows('backtest-ranking', choice)),
};
