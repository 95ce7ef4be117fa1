// Figures of a book of policies. Its sexes need not be those of the national data, so that selector does not apply.
import { bars } from '../charts/bars.js';
import { lines } from '../charts/lines.js';
import { distinct } from '../data.js';
import { byCause, estimate, listing, who, years } from './common.js';

/** @type {Record<string, string>} */
const SOURCES = { trend: 'future trend', chance: 'chance in deaths', level: 'level of the basis' };

/** @type {View} */
export const actualExpected = {
  id: 'actual-expected',
  draw: data => listing('Actual over expected deaths', "The book's own deaths against its basis as given. A ratio under 1 means that its lives outlive the basis.",
    data.rows('actual-expected').filter(row => row.age === 'all'), ['basis', 'sex', 'weight', 'actual', 'expected', 'ratio', 'lower', 'upper']),
};

/** @type {(id: string, table: string, across: 'age' | 'year', note: string) => View} */
function ratios(id, table, across, note) {
  const nameOf = (/** @type {Row} */ row) => `${row.basis}, ${row.sex}, by ${row.weight}`;
  return {
    id,
    options: data => distinct(data.rows(table).map(nameOf)),
    draw(data, _, name) {
      const rows = data.rows(table).filter(row => nameOf(row) === name && row[across] !== 'all');
      const labels = rows.map(row => String(row[across]));
      return rows.length > 1 ? {
        title: `Actual over expected deaths by ${across}`,
        note: `${name}. ${note}`,
        chart: lines({ name: across, labels }, 'ratio', [
          estimate('actual over expected', labels, (label, field = 'ratio') => rows[labels.indexOf(label)][field]),
          { name: 'the basis', values: labels.map(() => 1), colour: '#555555' },
        ]),
      } : null;
    },
  };
}

export const ratiosByAge = ratios('actual-expected-ages', 'actual-expected', 'age', 'The band allows for the chance in the number of deaths.');
export const ratiosByYear = ratios('actual-expected-years', 'actual-expected-years', 'year', 'A drift means that the book improves at another pace than its basis.');

/** @type {View} */
export const valuation = {
  id: 'valuation',
  draw: data => listing('Value of the portfolio', 'At the valuation date. The reserve is benefits less premiums, and the duration is in years.',
    data.rows('totals').filter(row => row.scenario === 'baseline'),
    ['column', 'group', 'policies', 'benefits', 'premiums', 'reserve', 'lower', 'upper', 'duration']),
};

/** @type {View} */
export const scenarioValues = {
  id: 'scenario-values',
  draw: data => listing('What the scenarios do to the value', 'The change is from the baseline, and its bounds come from the same random draws.',
    data.rows('totals').filter(row => row.scenario !== 'baseline'), ['scenario', 'column', 'group', 'reserve', 'change', 'change_lower', 'change_upper']),
};

/** @type {View} */
export const cashFlows = {
  id: 'cash-flows',
  options(data) {
    const books = distinct(data.rows('cash-flows').filter(row => row.amount > 0).map(row => row.book)).sort();
    return books.includes('annuity') && books.includes('death') ? books : books.filter(book => !['annuity', 'death'].includes(book));
  },
  draw(data, choice, book) {
    const rows = data.rows('cash-flows').filter(row => row.book === book);
    const labels = distinct(rows.map(row => String(row.year)));
    /** @type {(name: string) => Line} */
    const line = name => estimate(name, labels,
      (year, field = 'amount') => rows.find(row => row.scenario === name && String(row.year) === year)?.[field] ?? null);
    return rows.length ? {
      title: book === 'premiums' ? 'Premiums by year' : 'Benefits paid by year',
      note: 'Expected amounts, not discounted. A band shows the uncertainty of future rates.',
      chart: lines(years(labels), 'a year', distinct(['baseline', choice.scenario]).map(line)),
    } : null;
  },
};

/** @type {View} */
export const capital = {
  id: 'capital',
  draw: data => listing('Capital', 'The Solvency II standard formula, and the simulated measures beside it.',
    data.rows('capital').map(row => ({ ...row, measure: row.measure.replaceAll('_', ' ') }))),
};

/** @type {View} */
export const risk = {
  id: 'variance',
  draw(data) {
    const rows = data.rows('variance');
    const parts = rows.filter(row => row.source !== 'all' && row.share !== null);
    return parts.length > 1 ? {
      title: 'Sources of risk',
      note: 'Why the run-off may cost more than the reserve. The loss is at the quantile of the capital.',
      chart: bars('source', '% of the variance', parts.map(row => [SOURCES[row.source] ?? row.source, 100 * row.share])),
      rows: rows.map(row => ({ source: SOURCES[row.source] ?? row.source, standard_deviation: row.standard_deviation, loss: row.loss })),
    } : null;
  },
};

/** @type {View} */
export const worstPath = {
  id: 'worst-path',
  draw(data, choice) {
    const rows = data.rows('worst-path', choice);
    return distinct(rows.map(row => row.cause)).length > 1 ? {
      title: `The path at quantile ${rows[0].quantile}`,
      note: `${who(choice)}. What each cause adds to its distance from the central path.`,
      chart: bars('cause', rows[0].measure.replaceAll('_', ' '), byCause(rows)),
    } : null;
  },
};
