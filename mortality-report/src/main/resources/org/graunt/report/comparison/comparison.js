// Draws one stratum of a comparison: its life expectancies over time, and a heat map for each model.
(() => {
  'use strict';

  const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#7f3c8d', '#8c6d31'];
  const WORSE_TO_BETTER = ['#b2182b', '#ef8a62', '#f7f7f7', '#67a9cf', '#2166ac'];
  const LIMIT_PER_CENT = 4;
  const OBSERVED = 'observed';
  const TOOLTIP = { renderMode: 'richText', confine: true };

  const strata = JSON.parse(document.getElementById('data').textContent);
  const choice = document.getElementById('stratum');
  const fromHundredths = value => (value === null ? null : value / 100);
  let charts = [];

  function draw(section, title, option) {
    const figure = document.getElementById(section).appendChild(document.createElement('figure'));
    figure.appendChild(document.createElement('figcaption')).textContent = title;
    const area = figure.appendChild(document.createElement('div'));
    area.setAttribute('role', 'img');
    area.setAttribute('aria-label', title);
    const chart = echarts.init(area);
    chart.setOption({ animation: false, ...option });
    charts.push(chart);
  }

  /** A model's bounds share its name, so that the legend hides all three lines together. */
  function expectancies(lines, models) {
    const series = lines.flatMap(line => {
      const color = line.model === OBSERVED ? '#1c2430' : COLOURS[models.indexOf(line.model) % COLOURS.length];
      const of = values => ({
        type: 'line', name: line.model, showSymbol: false, color,
        data: values.map((value, t) => [line.firstYear + t, fromHundredths(value)]),
      });
      const bound = values => ({ ...of(values), lineStyle: { width: 1, opacity: 0.5 }, tooltip: { show: false } });
      return [of(line.values), bound(line.lower), bound(line.upper)];
    });
    return {
      grid: { left: 40, right: 20, top: 14, bottom: 78 },
      legend: { bottom: 0, icon: 'rect', itemHeight: 4 },
      tooltip: { ...TOOLTIP, trigger: 'axis', axisPointer: { label: { formatter: ({ value }) => String(value) } } },
      xAxis: { type: 'value', min: 'dataMin', max: 'dataMax', minInterval: 1, splitLine: { show: false }, axisLabel: { formatter: String, showMinLabel: false, showMaxLabel: false } },
      yAxis: { type: 'value', scale: true },
      series,
    };
  }

  function heatMap({ firstYear, ages, values }) {
    const years = Array.from({ length: values.length / ages.length }, (_, t) => String(firstYear + t));
    const cells = values.map((value, i) => [Math.floor(i / ages.length), i % ages.length, fromHundredths(value)]);
    const axis = labels => ({
      type: 'category', data: labels, axisTick: { show: false },
      axisLabel: { interval: labels.length > 25 ? (_, label) => parseInt(label, 10) % 10 === 0 : 'auto', hideOverlap: true },
    });
    return {
      grid: { left: 46, right: 20, top: 10, bottom: 58 },
      tooltip: { ...TOOLTIP, formatter: ({ data: [t, x, value] }) => `Age ${ages[x]} in ${years[t]}: ${value.toFixed(2)}%` },
      visualMap: {
        min: -LIMIT_PER_CENT, max: LIMIT_PER_CENT, inRange: { color: WORSE_TO_BETTER }, outOfRange: { color: WORSE_TO_BETTER },
        text: [`${LIMIT_PER_CENT}% or more`, `−${LIMIT_PER_CENT}% or less`], orient: 'horizontal', left: 'center', bottom: 0, itemWidth: 10,
      },
      xAxis: axis(years),
      yAxis: axis(ages),
      series: [{ type: 'heatmap', progressive: 0, data: cells.filter(cell => cell[2] !== null) }],
    };
  }

  function show() {
    const { lines, maps } = strata[choice.selectedIndex];
    charts.forEach(chart => chart.dispose());
    charts = [];
    document.querySelectorAll('.figures').forEach(section => section.replaceChildren());
    for (const age of new Set(lines.map(line => line.age))) {
      draw('lines', `Period life expectancy at age ${age}, in years. Thin lines are bounds`,
        expectancies(lines.filter(line => line.age === age), maps.map(map => map.model)));
    }
    maps.forEach(map => draw('maps', `Improvements by ${map.model}`, heatMap(map)));
  }

  strata.forEach(stratum => choice.add(new Option(stratum.name)));
  choice.addEventListener('change', show);
  window.addEventListener('resize', () => charts.forEach(chart => chart.resize()));
  show();
})();
