// Heat maps.
import { number } from '../numbers.js';
import { BASE, categories, COLOURS, GRID, HEIGHT, TOOLTIP } from './style.js';

const BLUE_TO_ORANGE = ['#00507d', '#56a5d0', '#f7f7f7', '#eb9b5c', '#a84500'];
const ROW_HEIGHT = 15;

/**
 * Colours each cell on a scale around 0, or by its class if the classes are listed.
 * @param {Axis} across
 * @param {Axis} up
 * @param {(column: string, row: string) => Value | undefined} value
 * @param {{limit?: number, unit?: string, classes?: number[], ofNames?: boolean, blueIsHigh?: boolean, mark?: string}} options
 * @returns {Chart}
 */
export function heat(across, up, value, { limit, unit = '', classes, ofNames = false, blueIsHigh = false, mark } = {}) {
  const cells = () => across.labels.flatMap((column, x) => up.labels.flatMap((row, y) => {
    const z = value(column, row) ?? null;
    return z === null ? [] : [[x, y, z]];
  }));
  /** @param {number[][]} data */
  function scale(data) {
    if (classes) return { type: 'piecewise', pieces: classes.map((each, i) => ({ value: each, label: String(each), color: COLOURS[i % COLOURS.length] })) };
    const reach = limit ?? (data.reduce((most, cell) => Math.max(most, Math.abs(cell[2])), 0) || 1);
    const color = blueIsHigh ? [...BLUE_TO_ORANGE].reverse() : BLUE_TO_ORANGE;
    const text = [reach, -reach].map(end => number(end) + unit);
    return { min: -reach, max: reach, inRange: { color }, outOfRange: { color }, text, itemHeight: 120, itemWidth: 10 };
  }
  /** @type {(labels: string[], rotate: number) => object} */
  const names = (labels, rotate) => ({ type: 'category', data: labels, axisLabel: { interval: 0, rotate, width: 90, overflow: 'truncate', fontSize: 11 } });
  const markLine = mark && across.labels.slice(0, -1).includes(mark)
    ? { silent: true, symbol: 'none', label: { formatter: 'last observed', color: '#566172' }, lineStyle: { color: '#1c2430' }, data: [{ xAxis: mark }] }
    : undefined;
  return {
    rows: () => cells().map(([x, y, z]) => ({ [across.name]: across.labels[x], [up.name]: up.labels[y], value: z, ...unit ? { unit } : {} })),
    layout(width) {
      const data = cells();
      const option = {
        ...BASE,
        grid: { ...GRID, left: 20, top: markLine ? 24 : 10, bottom: 34 },
        tooltip: { ...TOOLTIP, formatter: (/** @type {{data: number[]}} */ { data: [x, y, z] }) => `${across.labels[x]}, ${up.labels[y]}: ${number(z)}${unit}` },
        visualMap: { orient: 'horizontal', left: 'center', bottom: 0, seriesIndex: 0, ...scale(data) },
        xAxis: ofNames ? names(across.labels, 50) : categories(across.labels, width),
        yAxis: ofNames ? names(up.labels, 0) : categories(up.labels, 450),
        series: [{ type: 'heatmap', progressive: 0, data }, { type: 'line', data: [], markLine }],
      };
      return { option, height: ofNames ? Math.max(HEIGHT, ROW_HEIGHT * up.labels.length + 120) : HEIGHT + 30 };
    },
  };
}
