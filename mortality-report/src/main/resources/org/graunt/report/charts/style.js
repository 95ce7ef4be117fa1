// What all charts have in common, as ECharts options. Tooltips are drawn, not HTML, so that a label can never be markup.
import { compact, number } from '../numbers.js';

/** Okabe and Ito's palette, which readers with any colour blindness can tell apart. */
export const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#555555', '#c8c8c8'];
export const HEIGHT = 320;
export const GRID = { left: 12, right: 22, top: 38, bottom: 10, containLabel: true };
export const TOOLTIP = { renderMode: 'richText', confine: true, valueFormatter: number };
export const BASE = { animation: false, color: COLOURS, textStyle: { fontFamily: 'system-ui, sans-serif' }, grid: GRID, tooltip: TOOLTIP };

/** Years and single ages are labelled at round numbers. @type {(labels: string[], width?: number) => object} */
export function categories(labels, width = 600) {
  const isCount = labels.length > 12 && labels.every((label, i) => parseInt(label, 10) === parseInt(labels[0], 10) + i);
  const step = [2, 5, 10, 20, 50].find(each => labels.length / each <= width / 55) ?? 100;
  const interval = isCount ? (/** @type {number} */ i) => parseInt(labels[i], 10) % step === 0 : 'auto';
  return {
    type: 'category',
    data: labels,
    axisTick: { alignWithLabel: true, interval },
    axisLabel: { interval, width: 130, overflow: 'truncate' },
  };
}

/** @type {(name: string, options?: object) => object} */
export const values = (name, options) =>
  ({ type: 'value', name, nameGap: 22, nameTextStyle: { align: 'left' }, axisLabel: { formatter: compact, hideOverlap: true }, ...options });

/** Names wrap, so that they all print. Too many get pages. @type {(names: string[], width: number) => object} */
export function legend(names, width) {
  if (names.length < 2) return { legend: { show: false } };
  const lines = Math.ceil(names.reduce((total, name) => total + 34 + 6.5 * name.length, 0) / (width - 70));
  const isPaged = lines > 4;
  return {
    legend: { type: isPaged ? 'scroll' : 'plain', bottom: 0, data: names, itemWidth: 18, itemHeight: 10, itemGap: 8 },
    grid: { ...GRID, bottom: 14 + 20 * (isPaged ? 1 : lines) },
  };
}
