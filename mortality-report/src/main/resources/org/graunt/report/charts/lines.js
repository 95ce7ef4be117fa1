// Lines with their fans: several in one chart, or each in a small chart of its own.
import { compact, number } from '../numbers.js';
import { BASE, categories, COLOURS, HEIGHT, legend, TOOLTIP, values } from './style.js';

const DASHES = ['solid', 'dashed', 'dotted'];
const PANEL = { width: 190, height: 140 };

/** Fills between the bounds, wherever both exist. It works on a log axis too, as stacked areas do not. @type {(line: Line, fill: string) => object[]} */
function fan({ name, lower = [], upper = [] }, fill) {
  const known = lower.flatMap((bound, x) => bound === null || upper[x] === null ? [] : [x]);
  /** @type {(item: {dataIndexInside: number}, api: {coord(point: Value[]): number[]}) => object} */
  const renderItem = (item, api) => {
    if (item.dataIndexInside > 0) return { type: 'group', children: [] };
    const points = [...known.map(x => api.coord([x, lower[x]])), ...known.map(x => api.coord([x, upper[x]])).reverse()];
    return { type: 'polygon', shape: { points }, style: known.length > 1 ? { fill, opacity: 0.16 } : { stroke: fill, lineWidth: 3, opacity: 0.5 } };
  };
  const data = known.map(x => [x, lower[x], upper[x]]);
  return known.length ? [{ type: 'custom', name, silent: true, clip: true, itemStyle: { color: fill }, data, encode: { x: 0, y: [1, 2] }, renderItem }] : [];
}

/** @type {(line: Line, index: number, markLine?: object) => object[]} */
function lineAndFan(line, index, markLine) {
  const color = line.colour ?? COLOURS[index % COLOURS.length];
  const showSymbol = Boolean(line.dots) || line.values.filter(value => value !== null).length < 3;
  return [{
    type: 'line', name: line.name, data: line.values, color, markLine, symbol: 'circle', symbolSize: 4, showSymbol, showAllSymbol: true,
    connectNulls: line.isThinned,
    lineStyle: { type: DASHES[index % DASHES.length], width: line.dots ? 0 : 2 },
  }, ...fan(line, color)];
}

/** @type {(axis: Axis, mark: string | undefined, show: boolean) => object | undefined} */
const lastObserved = ({ labels }, mark, show) => mark && labels.slice(0, -1).includes(mark)
  ? { silent: true, symbol: 'none', label: { show, formatter: 'last observed', color: '#566172' }, lineStyle: { color: '#999' }, data: [{ xAxis: mark }] }
  : undefined;

/** @type {(axis: Axis, shown: (series: number) => Line[]) => object} */
const tooltip = ({ labels }, shown) => ({
  ...TOOLTIP,
  trigger: 'axis',
  formatter: (/** @type {{axisValue: string, axisIndex: number}[]} */ [{ axisValue, axisIndex }]) => {
    const x = labels.indexOf(axisValue);
    const bounds = (/** @type {Line} */ { lower, upper }) => (lower?.[x] ?? null) === null ? '' : ` (${number(lower?.[x])} to ${number(upper?.[x])})`;
    return [axisValue, ...shown(axisIndex).filter(line => line.values[x] !== null).map(line => `${line.name}: ${number(line.values[x])}${bounds(line)}`)].join('\n');
  },
});

/** Puts the years that a large run left out back on the axis, so that time runs evenly. @type {(axis: Axis) => [Axis, (line: Line) => Line]} */
function everyYear(axis) {
  const [first, last] = [Number(axis.labels[0]), Number(axis.labels.at(-1))];
  if (axis.name !== 'year' || last - first < axis.labels.length) return [axis, line => line];
  const labels = Array.from({ length: last - first + 1 }, (_, t) => String(first + t));
  const spread = (/** @type {Value[]} */ row = []) => labels.map(year => row[axis.labels.indexOf(year)] ?? null);
  return [{ ...axis, labels }, line => ({ ...line, values: spread(line.values), lower: spread(line.lower), upper: spread(line.upper), isThinned: true })];
}

/** @type {(axis: Axis, unit: string, all: Line[]) => Row[]} */
const rowsOf = (axis, unit, all) => all.flatMap(line => axis.labels.flatMap((label, x) => line.values[x] === null ? []
  : [{ series: line.name, [axis.name]: label, value: line.values[x], lower: line.lower?.[x], upper: line.upper?.[x], unit }]));

/** @type {(axis: Axis, unit: string, all: Line[], options?: {log?: boolean, mark?: string}) => Chart} */
export function lines(given, unit, known, { log = false, mark } = {}) {
  const [axis, spread] = everyYear(given);
  const all = known.map(spread);
  const positive = (/** @type {Value[]} */ row = []) => row.map(value => value !== null && value > 0 ? value : null);
  const drawn = log ? all.map(line => ({ ...line, values: positive(line.values), lower: positive(line.lower), upper: positive(line.upper) })) : all;
  return {
    rows: () => rowsOf(axis, unit, all),
    layout: width => ({
      height: HEIGHT,
      option: {
        ...BASE,
        ...legend(drawn.map(line => line.name), width),
        tooltip: tooltip(axis, () => drawn),
        xAxis: categories(axis.labels, width),
        yAxis: values(unit, log ? { type: 'log' } : { scale: true }),
        series: drawn.flatMap((line, i) => lineAndFan(line, i, i ? undefined : lastObserved(axis, mark, true))),
      },
    }),
  };
}

/**
 * Draws a small chart for each panel, as many across as fit. Each has its own scale from zero, unless they share one.
 * @type {(axis: Axis, unit: string, panels: {name: string, lines: Line[]}[], options?: {mark?: string, sharesScale?: boolean}) => Chart}
 */
export function multiples(given, unit, named, { mark, sharesScale = false } = {}) {
  const [axis, spread] = everyYear(given);
  const panels = named.map(panel => ({ ...panel, lines: panel.lines.map(spread) }));
  const known = sharesScale
    ? panels.flatMap(panel => panel.lines).flatMap(line => [line.values, line.lower ?? [], line.upper ?? []].flat()).filter(value => value !== null) : [];
  const scale = sharesScale ? { min: 2 * Math.floor(Math.min(...known) / 2), max: 2 * Math.ceil(Math.max(...known) / 2) } : {};
  /** @type {Chart['layout']} */
  function layout(width) {
    const across = Math.min(panels.length, Math.max(2, Math.floor(width / PANEL.width)));
    const [wide, down] = [width / across, Math.ceil(panels.length / across)];
    const high = Math.max(PANEL.height, HEIGHT / down - 30);
    const corners = panels.map((_, i) => ({ left: (i % across) * wide, top: Math.floor(i / across) * high }));
    const textStyle = { fontSize: 12, width: wide - 50, overflow: 'truncate' };
    const option = {
      ...BASE,
      ...legend(panels[0].lines.map(line => line.name), width),
      tooltip: tooltip(axis, i => panels[i].lines),
      title: panels.map(({ name }, i) => ({ text: name, left: corners[i].left + 38, top: corners[i].top + 2, textStyle })),
      grid: corners.map(({ left, top }) => ({ left: left + 44, top: top + 28, width: wide - 58, height: high - 54 })),
      xAxis: panels.map((_, gridIndex) => ({ ...categories(axis.labels, wide - 20), gridIndex })),
      yAxis: panels.map((_, gridIndex) => values('', { gridIndex, splitNumber: 3, axisLabel: { formatter: compact, fontSize: 11, margin: 4, hideOverlap: true }, ...scale })),
      series: panels.flatMap((panel, at) => panel.lines
        .flatMap((line, i) => lineAndFan(line, i, i ? undefined : lastObserved(axis, mark, false)))
        .map(series => ({ ...series, xAxisIndex: at, yAxisIndex: at }))),
    };
    return { option, height: down * high + (panels[0].lines.length > 1 ? 26 : 0) };
  }
  return { layout, rows: () => panels.flatMap(panel => rowsOf(axis, unit, panel.lines).map(row => ({ panel: panel.name, ...row }))) };
}
