// What each figure shows. A view takes the selectors' values, and returns a chart or rows with a title and a
// note, or nothing if the run has no such result. Its `choices` give it a selector of its own.
'use strict';
const Views = (() => {
  const PER = 100000;
  const RATE = 'deaths per 100,000';
  const who = s => `${s.population}, ${s.sex}`;
  const exactAge = s => String(parseInt(s.age, 10));
  const scenarios = s => distinct(['baseline', s.scenario]);
  /** Ranks causes by their shares over all ages in the last year, so that a cause has one colour in every chart. */
  function leadingCauses(s) {
    const rates = Data.series('rates', s.population, s.sex, 'baseline');
    const at = (age, cause) => rates.at(rates.first.at(-1), age, cause);
    const weight = new Map(rates.third.map(cause => [cause, sum(rates.second.map(age => at(age, cause) / at(age, 'all') || 0))]));
    return rates.third.filter(cause => cause !== 'all' || rates.third.length === 1).sort((a, b) => weight.get(b) - weight.get(a));
  }
  const lastObserved = s => Data.series('fitted', s.population, s.sex)?.first.at(-1);
  const scaled = value => value === null ? null : value * PER;
  const estimate = (name, labels, read, field) =>
    ({ name, values: labels.map(x => read(x, field)), lower: labels.map(x => read(x, 'lower')), upper: labels.map(x => read(x, 'upper')) });
  /** A scenario has projected years only, so the baseline stands in for the observed ones. */
  const ratesIn = (s, scenario, year) =>
    [scenario, 'baseline'].map(name => Data.series('rates', s.population, s.sex, name)).find(series => series?.first.includes(year));
  const totals = (rows, label, value) =>
    distinct(rows.map(label)).map(name => [name, sum(rows.filter(row => label(row) === name).map(value))]).sort((a, b) => b[1] - a[1]);
  const listing = (table, title, note, keep = () => true, id = table, columns = undefined) => ({
    id,
    needsNoProjection: true,
    draw(s) {
      // A book's sexes need not be those of the national data, so the selector does not apply to them.
      const rows = Data.rows(table, table.startsWith('actual-expected') ? {} : s).filter(keep)
        .map(row => columns ? Object.fromEntries(columns.map(column => [column, row[column]])) : row);
      return rows.length && { title, note, rows };
    },
  });

  const expectancy = {
    id: 'expectancy',
    choices: s => Data.series('life-expectancy', s.population, s.sex, 'baseline')?.third,
    draw(s, basis) {
      const all = scenarios(s).map(name => Data.series('life-expectancy', s.population, s.sex, name));
      return all[0] && {
        title: `Life expectancy at age ${exactAge(s)}`,
        note: `${who(s)}. The line is the central projection and the band its interval.`,
        chart: Charts.lines(all[0].first, 'years', all.map(series =>
          estimate(series.key[2], all[0].first, (year, field) => series.at(year, exactAge(s), basis, field), 'value')), { mark: lastObserved(s) }),
      };
    },
  };

  const drivers = {
    id: 'drivers',
    draw(s) {
      const rows = Data.rows('drivers', s).filter(row => row.comparison === (s.scenario === 'baseline' ? 'change' : s.scenario));
      const total = sum(rows.map(row => row.contribution));
      return rows.length > 1 && {
        title: s.scenario === 'baseline' ? 'What drives the change' : `What drives the gain under ${s.scenario}`,
        note: `${who(s)}. ${total.toFixed(2)} years of life expectancy at the first age by ${rows[0].year}, split by cause.`,
        chart: Charts.bars('years', totals(rows, row => row.cause, row => row.contribution)),
      };
    },
  };

  const gains = {
    id: 'gains',
    draw(s) {
      const all = Data.allSeries('gains', s.population, s.sex);
      return all.length && {
        title: `Gains in life expectancy at age ${exactAge(s)}`,
        note: `${who(s)}. ${all.length > 1 ? 'Each scenario' : all[0].key[2]} less the baseline, on the same random draws.`,
        chart: Charts.lines(all[0].first, 'years', all.map(series =>
          estimate(series.key[2], all[0].first, (year, field) => series.at(year, exactAge(s), 'period', field), 'value'))),
      };
    },
  };

  const ratesByYear = {
    id: 'rates-by-year',
    draw(s) {
      const all = scenarios(s).map(name => Data.series('rates', s.population, s.sex, name));
      const fitted = Data.series('fitted', s.population, s.sex);
      const years = all[0].first;
      const series = all.map(each => estimate(each.key[2], years, (year, field) => scaled(each.at(year, s.age, s.cause, field)), 'rate'));
      if (fitted?.second.includes(s.age)) series.push({ name: 'fitted', values: years.map(year => scaled(fitted.at(year, s.age, s.cause))) });
      return { title: `Rates by year: ${s.cause}, age ${s.age}`, note: `${who(s)}.`, chart: Charts.lines(years, RATE, series, { mark: lastObserved(s) }) };
    },
  };

  const ratesByAge = {
    id: 'rates-by-age',
    draw(s) {
      const ages = ratesIn(s, 'baseline', s.year).second;
      const curve = (name, rates, year) => estimate(name, ages, (age, field) => scaled(rates.at(year, age, s.cause, field)), 'rate');
      const series = distinct(scenarios(s).map(name => ratesIn(s, name, s.year))).map(rates => curve(`${rates.key[2]} ${s.year}`, rates, s.year));
      const then = lastObserved(s);
      if (then !== s.year && ratesIn(s, 'baseline', then)) series.push(curve(`observed ${then}`, ratesIn(s, 'baseline', then), then));
      return { title: `Rates by age: ${s.cause}`, note: `${who(s)}. The scale is logarithmic.`, chart: Charts.lines(ages, RATE, series, { log: true }) };
    },
  };

  const shares = {
    id: 'shares',
    choices: () => ['by age', 'by year'],
    draw(s, across) {
      const baseline = Data.series('rates', s.population, s.sex, 'baseline');
      const labels = across === 'by age' ? baseline.second : baseline.first;
      const share = (cause, label) => {
        const [year, age] = across === 'by age' ? [s.year, label] : [label, s.age];
        const rates = ratesIn(s, s.scenario, year);
        return 100 * rates.at(year, age, cause) / rates.at(year, age, 'all') || null;
      };
      return baseline.third.length > 1 && {
        title: across === 'by age' ? `Shares of causes in ${s.year}` : `Shares of causes at age ${s.age}`,
        note: `${who(s)}, ${s.scenario}.`,
        chart: Charts.stack(labels, '% of deaths', leadingCauses(s).map(name => ({ name, values: labels.map(x => share(name, x)) })), { max: 100 }),
      };
    },
  };

  const decomposition = {
    id: 'decomposition',
    choices: s => Data.allSeries('decomposition', s.population, s.sex).map(series => series.key[2]),
    draw(s, comparison) {
      const series = Data.series('decomposition', s.population, s.sex, comparison);
      const year = series?.first.includes(s.year) ? s.year : series?.first.at(-1);
      return series && {
        title: `Contributions by age and cause in ${year}`,
        note: `${who(s)}. They add up to the difference in life expectancy at the first age.`,
        chart: Charts.stack(series.second, 'years', leadingCauses(s).map(name => ({ name, values: series.second.map(age => series.at(year, age, name)) }))),
      };
    },
  };

  const closure = {
    id: 'closure',
    draw(s) {
      const rates = Data.series('rates', s.population, s.sex, 'baseline');
      const data = Data.series('observed', s.population, s.sex);
      const year = data?.first.filter(each => rates.first.includes(each) && Number(each) <= Number(s.year)).at(-1);
      if (!year) return null;
      const ages = rates.second.slice(-60);
      const middle = band => String(Math.round(sum(band.split('-').map(age => parseInt(age, 10))) / band.split('-').length));
      const observed = new Map(data.second.map(band => [middle(band), scaled(data.at(year, band, s.cause))]));
      return {
        title: `The closure in ${year}: ${s.cause}`,
        note: `${who(s)}. A band's rate stands at its middle, and the open band's at its start.`,
        chart: Charts.lines(ages, RATE, [
          { name: 'closed', values: ages.map(age => scaled(rates.at(year, age, s.cause))) },
          { name: 'observed', dots: true, values: ages.map(age => observed.get(age) ?? null) },
        ], { log: true }),
      };
    },
  };

  const residuals = {
    id: 'residuals',
    draw(s) {
      const fit = Data.series('fitted', s.population, s.sex);
      return fit && {
        title: `Deviance residuals: ${s.cause}`,
        note: `${who(s)}, by year and age. Orange means more deaths than fitted. A diagonal is a cohort effect that the model misses.`,
        chart: Charts.heat(fit.first, fit.second, (year, age) => fit.at(year, age, s.cause, 'residual'), { limit: 4 }),
      };
    },
  };

  /** The chosen cause's rows, or every cause's where `all` has none of its own. */
  function parameterRows(s) {
    const rows = Data.rows('parameters', s);
    return s.cause === 'all' ? rows : rows.filter(row => [s.cause, 'all'].includes(row.cause));
  }

  const parameters = {
    id: 'parameters',
    choices: s => distinct(parameterRows(s).map(row => row.parameter)),
    draw(s, parameter) {
      const rows = parameterRows(s).filter(row => row.parameter === parameter);
      const labels = distinct(rows.map(row => row.index));
      const causes = distinct(rows.map(row => row.cause));
      const heading = { title: `Parameter ${parameter}`, note: `${who(s)}. Choose a cause to see two standard errors on either side.` };
      if (labels.length < 3 || !labels.every(label => /^\d/.test(label))) return rows.length && { ...heading, note: `${who(s)}.`, rows };
      const line = cause => {
        const byIndex = new Map(rows.filter(row => row.cause === cause).map(row => [row.index, row]));
        const at = errors => labels.map(label => byIndex.get(label)).map(row =>
          row?.value == null || (errors && (causes.length > 1 || row.standard_error === null)) ? null : row.value + errors * (row.standard_error ?? 0));
        return { name: cause, values: at(0), lower: at(-2), upper: at(2) };
      };
      return { ...heading, chart: Charts.lines(labels, '', causes.map(line)) };
    },
  };

  const correlations = {
    id: 'correlations',
    choices: s => distinct(Data.rows('correlations', s).map(row => row.quantity)),
    draw(s, quantity) {
      const all = Data.rows('correlations', s).filter(row => row.quantity === quantity);
      const own = all.filter(row => [row.first, row.second].every(label => label.split('/').includes(s.sex)));
      const rows = own.length ? own : all;
      const short = label => own.length ? label.split('/').filter(part => part !== s.sex).join('/') : label;
      const labels = distinct(rows.flatMap(row => [short(row.first), short(row.second)])).slice(0, 30);
      const pairs = new Map(rows.flatMap(row =>
        [[row.first, row.second], [row.second, row.first]].map(pair => [JSON.stringify(pair.map(short)), row.value])));
      return rows.length && {
        title: 'Correlations', note: `${own.length ? who(s) : s.population}: ${quantity}.`,
        chart: Charts.heat(labels, labels, (a, b) => a === b ? 1 : pairs.get(JSON.stringify([a, b])), { limit: 1, slanted: true }),
      };
    },
  };

  const groups = {
    id: 'groups',
    draw(s) {
      const rows = Data.rows('groups', s);
      const group = new Map(rows.map(row => [JSON.stringify([row.age, row.cause]), row.group]));
      return rows.length && {
        title: 'K-Lee-Carter groups', note: `${who(s)}. Series of one colour follow one trend.`,
        chart: Charts.heat(distinct(rows.map(row => row.age)), distinct(rows.map(row => row.cause)),
          (age, cause) => group.get(JSON.stringify([age, cause])), { classes: distinct(rows.map(row => row.group)).sort((a, b) => a - b) }),
      };
    },
  };

  const transfer = {
    id: 'risk-transfer',
    draw(s) {
      const series = Data.allSeries('risk-transfer', s.population, s.sex).at(-1);
      if (!series) return null;
      const age = series.first.findLast(band => parseInt(band, 10) <= parseInt(s.age, 10)) ?? series.first[0];
      const causes = distinct([...series.second, ...series.third]);
      return {
        title: `Risk transfer at age ${age} in ${series.key[2]}`,
        note: `${who(s)}. The share of deaths that moves in a year from the row's cause to the column's.`,
        chart: Charts.heat(causes, causes, (to, from) => series.at(age, from, to), { slanted: true }),
      };
    },
  };

  const worstPath = {
    id: 'worst-path',
    draw(s) {
      const rows = Data.rows('worst-path', s);
      return rows.length && {
        title: `The path at quantile ${rows[0].quantile}`,
        note: `${who(s)}. What each cause adds to its distance from the central path.`,
        chart: Charts.bars(rows[0].measure.replaceAll('_', ' '), totals(rows, row => row.cause, row => row.contribution)),
      };
    },
  };

  const cashFlows = {
    id: 'cash-flows',
    needsNoProjection: true,
    choices: () => distinct(Data.rows('cash-flows').filter(row => row.amount > 0).map(row => row.book)).sort(),
    draw(s, book) {
      const rows = Data.rows('cash-flows').filter(row => row.book === book);
      const years = distinct(rows.map(row => row.year));
      const line = name => estimate(name, years,
        (year, field) => rows.find(row => row.scenario === name && row.year === year)?.[field] ?? null, 'amount');
      return rows.length && {
        title: book === 'premiums' ? 'Premiums by year' : 'Benefits paid by year',
        note: 'Expected amounts, not discounted. A band shows the uncertainty of future rates.',
        chart: Charts.lines(years, 'a year', distinct(['baseline', s.scenario ?? 'baseline']).map(line)),
      };
    },
  };

  return {
    answer: [
      expectancy, drivers, gains,
      listing('actual-expected', 'Actual over expected deaths',
        "The book's own deaths against its basis as given. A ratio under 1 means that its lives outlive the basis.", row => row.age === 'all'),
      listing('totals', 'Value of the portfolio', 'At the valuation date. The reserve is benefits less premiums, and the duration is in years.',
        row => row.scenario === 'baseline', 'valuation', ['column', 'group', 'policies', 'benefits', 'premiums', 'reserve', 'lower', 'upper', 'duration']),
      listing('totals', 'What the scenarios do to the value', 'The change is from the baseline, and its bounds come from the same random draws.',
        row => row.scenario !== 'baseline', 'scenario-values', ['scenario', 'column', 'group', 'reserve', 'change', 'change_lower', 'change_upper']),
      cashFlows,
      listing('capital', 'Capital', 'The Solvency II standard formula, and the simulated measures beside it.'),
    ],
    detail: [
      ratesByYear, ratesByAge, shares, decomposition, closure, residuals, parameters, correlations, groups, transfer, worstPath,
      listing('actual-expected', 'Actual over expected deaths by age', 'The bounds allow for the chance in the number of deaths.',
        row => row.age !== 'all', 'actual-expected-ages'),
      listing('actual-expected-years', 'Actual over expected deaths by year', "A drift means that the book improves at another pace than its basis."),
      listing('variance', 'Sources of risk', 'Why the run-off may cost more than the reserve. The loss is at the quantile of the capital.'),
      listing('backtest-ranking', 'Models ranked out of sample', 'The best comes first.'),
    ],
  };
})();
