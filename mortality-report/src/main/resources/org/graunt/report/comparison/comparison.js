// Draws one stratum of a comparison: its life expectancies over time, and a heat map for each model.
import { lines } from '../charts/lines.js';
import { COLOURS } from '../charts/style.js';
import { distinct } from '../data.js';
import { byId } from '../dom.js';
import { frame } from '../figure.js';
import { years } from '../views/common.js';
import { improvementMap } from '../views/improvements.js';

/**
 * The JSON that ChartData.java writes. Its numbers are in hundredths.
 * @typedef {{model: string, age: string, firstYear: number, values: Value[], lower: Value[], upper: Value[]}} Course
 * @typedef {{model: string, firstYear: number, ages: string[], values: Value[]}} Surface
 * @type {{name: string, lines: Course[], maps: Surface[]}[]}
 */
const strata = JSON.parse(byId('data').textContent ?? '');
const choice = /** @type {HTMLSelectElement} */ (byId('stratum'));
/** @type {Record<string, ReturnType<typeof frame>[]>} */
const frames = { lines: [], maps: [] };

/** @param {Value | undefined} value */
const fromHundredths = value => typeof value === 'number' ? value / 100 : null;

/** @type {(first: number, count: number) => string[]} */
const yearsFrom = (first, count) => Array.from({ length: count }, (_, t) => String(first + t));

/** @type {(courses: Course[], models: string[]) => Chart} */
function expectancies(courses, models) {
  const first = Math.min(...courses.map(course => course.firstYear));
  const labels = yearsFrom(first, Math.max(...courses.map(course => course.firstYear + course.values.length)) - first);
  return lines(years(labels), 'years', courses.map(({ model, firstYear, values, lower, upper }) => {
    const aligned = (/** @type {Value[]} */ row) => labels.map(year => fromHundredths(row[Number(year) - firstYear]));
    const colour = models.includes(model) ? COLOURS[models.indexOf(model) % COLOURS.length] : '#1c2430';
    return { name: model, colour, values: aligned(values), lower: aligned(lower), upper: aligned(upper) };
  }));
}

/** @type {(surface: Surface) => Chart} */
const heatMap = ({ firstYear, ages, values }) => improvementMap(yearsFrom(firstYear, values.length / ages.length), ages,
  (year, age) => fromHundredths(values[(Number(year) - firstYear) * ages.length + ages.indexOf(age)]));

/** @type {(section: string, figures: Figure[]) => void} */
function fill(section, figures) {
  figures.forEach((_, i) => frames[section][i] ??= frame(`${section}-${i + 1}`, byId(section)));
  frames[section].forEach((show, i) => show(figures[i] ?? null));
}

function redraw() {
  const { name, lines: courses, maps } = strata[choice.selectedIndex];
  fill('lines', distinct(courses.map(course => course.age)).map(age => ({
    title: `Period life expectancy at age ${age}`,
    note: `${name}. A band is a model's interval.`,
    chart: expectancies(courses.filter(course => course.age === age), maps.map(map => map.model)),
  })));
  fill('maps', maps.map(map => ({ title: `Improvements by ${map.model}`, note: `${name}.`, chart: heatMap(map) })));
}

strata.forEach(stratum => choice.add(new Option(stratum.name)));
choice.addEventListener('change', redraw);
if (strata.length) redraw();
