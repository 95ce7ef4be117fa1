// Builds the selectors and figures, and redraws them when a selector changes. Text enters as text nodes only.
'use strict';
(() => {
  const MOST_ROWS = 500;

  function element(tag, properties = {}, ...children) {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children);
    return node;
  }

  /** Offers the values, keeps the choice if it is still among them, and returns it. */
  function offer(select, values, preferred = values[0]) {
    const chosen = values.includes(select.value) ? select.value : preferred;
    select.replaceChildren(...values.map(value => new Option(value, value, false, value === chosen)));
    select.parentElement.hidden = values.length < 2;
    return chosen;
  }

  function table(rows) {
    const columns = Object.keys(rows[0]);
    const className = column => rows.some(row => typeof row[column] === 'number') ? 'number' : '';
    const classes = columns.map(className);
    const text = (row, column) => ['year', 'origin', 'path'].includes(column) ? String(row[column]) : Charts.number(row[column]);
    const line = (tag, texts) => element('tr', {}, ...texts.map((each, i) => element(tag, { className: classes[i] }, each)));
    return element('table', {},
      element('thead', {}, line('th', columns.map(column => column.replaceAll('_', ' ')))),
      element('tbody', {}, ...rows.slice(0, MOST_ROWS).map(row => line('td', columns.map(column => text(row, column))))));
  }

  const form = document.getElementById('selectors');
  const selectors = Object.fromEntries(['population', 'sex', 'scenario', 'cause', 'age', 'year'].map(name => {
    const select = element('select', { name });
    form.append(element('label', {}, name[0].toUpperCase() + name.slice(1), select));
    return [name, select];
  }));

  /** Reads the selectors from left to right, since each limits what the next can offer. */
  function selection() {
    const keys = Data.keys('rates');
    const population = offer(selectors.population, distinct(keys.map(key => key[0])));
    const sex = offer(selectors.sex, distinct(keys.filter(key => key[0] === population).map(key => key[1])));
    const scenario = offer(selectors.scenario, distinct(keys.map(key => key[2])));
    const rates = Data.series('rates', population, sex, 'baseline') ?? { first: [], second: [], third: [] };
    return {
      population, sex, scenario,
      cause: offer(selectors.cause, rates.third, 'all'),
      age: offer(selectors.age, rates.second, rates.second.find(band => parseInt(band, 10) >= 65) ?? rates.second[0]),
      year: offer(selectors.year, rates.first, rates.first.at(-1)),
    };
  }

  function figure(view, parent) {
    const [title, note, select] = [element('h3'), element('p'), element('select')];
    const [canvas, listing] = [element('div', { className: 'chart' }), element('div', { className: 'scroll' })];
    const node = element('figure', { id: view.id }, element('figcaption', {}, title, note, element('label', {}, 'Show', select)), canvas, listing);
    parent.append(node);
    let chart;
    const draw = state => {
      const shown = view.draw(state, offer(select, view.choices?.(state) ?? [])) || null;
      node.hidden = !shown;
      canvas.hidden = !shown?.chart;
      title.textContent = shown?.title ?? '';
      note.textContent = shown?.note ?? '';
      listing.replaceChildren(...shown?.rows ? [table(shown.rows)] : []);
      if (shown?.chart) {
        chart ??= echarts.init(canvas, null, { renderer: 'svg' });
        chart.setOption(shown.chart, true);
      }
    };
    const resize = () => canvas.hidden || chart?.getWidth() === canvas.clientWidth || chart?.resize();
    select.addEventListener('change', () => draw(selection()));
    return { draw, resize };
  }

  function appendix(name) {
    const [note, listing] = [element('p'), element('div', { className: 'scroll' })];
    const node = element('details', {}, element('summary', {}, `${name}.csv`), note, listing);
    document.getElementById('tables').append(node);
    const draw = state => {
      const rows = node.open ? Data.rows(name, state) : [];
      note.textContent = rows.length > MOST_ROWS || Data.isCut(name) ? 'These are the first rows; the file has the rest.' : '';
      listing.replaceChildren(...rows.length ? [table(rows)] : []);
    };
    node.addEventListener('toggle', () => draw(selection()));
    return { draw, resize() {} };
  }

  const parts = [
    ...Object.entries(Views).flatMap(([section, views]) => views
        .filter(view => view.needsNoProjection || Data.keys('rates').length)
        .map(view => figure(view, document.getElementById(section)))),
    ...Data.tableNames().map(appendix),
  ];
  const resize = () => parts.forEach(part => part.resize());
  const redraw = () => {
    const state = selection();
    parts.forEach(part => part.draw(state));
    resize();
  };

  document.getElementById('notes').textContent = Data.notes();
  form.addEventListener('change', redraw);
  addEventListener('resize', resize);
  matchMedia('print').addEventListener('change', resize);
  redraw();
})();
