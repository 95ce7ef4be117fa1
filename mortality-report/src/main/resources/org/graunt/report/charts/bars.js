// Bars: stacked along an axis, or ranked from the top down.
import { sum } from '../data.js';
import { number } from '../numbers.js';
import { BASE, categories, COLOURS, GRID, HEIGHT, legend, TOOLTIP, values } from './style.js';

const BAR_HEIGHT = 17;

/** There are eight colours, so the last series are joined. @type {(axis: Axis, unit: string, all: Line[], max?: number) => Chart} */
export function stack(axis, unit, all, max) {
  const shown = [...all];
  const rest = shown.length > COLOURS.length ? shown.splice(COLOURS.length - 1) : [];
  if (rest.length) shown.push({ name: `${rest.length} smaller`, values: axis.labels.map((_, x) => sum(rest.map(each => each.values[x]))) });
  return {
    rows: () => all.flatMap(each => axis.labels.map((label, x) => ({ series: each.name, [axis.name]: label, value: each.values[x], unit }))),
    layout: width => ({
      height: HEIGHT,
      option: {
        ...BASE,
        ...legend(shown.map(each => each.name), width),
        tooltip: { ...TOOLTIP, trigger: 'axis' },
        xAxis: categories(axis.labels, width),
        yAxis: values(unit, { max }),
        series: shown.map(each => ({ type: 'bar', stack: 'all', barCategoryGap: '8%', name: each.name, data: each.values })),
      },
    }),
  };
}

/** Negative values have the second colour. @type {(what: string, unit: string, pairs: [string, number][]) => Chart} */
export const bars = (what, unit, pairs) => ({
  rows: () => pairs.map(([label, value]) => ({ [what]: label, value, unit })),
  layout: width => ({
    height: Math.max(Math.min(HEIGHT, 70 * pairs.length + 50), BAR_HEIGHT * pairs.length + 50),
    option: {
      ...BASE,
      grid: { ...GRID, top: 10, bottom: 26 },
      xAxis: values(unit, { nameLocation: 'middle', nameGap: 26, nameTextStyle: {}, splitNumber: width < 450 ? 3 : 5 }),
      yAxis: { type: 'category', data: pairs.map(([label]) => label), inverse: true, axisTick: { show: false }, axisLabel: { interval: 0, width: 130, overflow: 'truncate' } },
      tooltip: { ...TOOLTIP, formatter: (/** @type {{name: string, value: number}} */ bar) => `${bar.name}: ${number(bar.value)}` },
      series: [{ type: 'bar', barMaxWidth: 26, data: pairs.map(([, value]) => ({ value, itemStyle: { color: COLOURS[value < 0 ? 1 : 0] } })) }],
    },
  }),
});
