// Saves a figure's numbers as CSV, and its picture as SVG or PNG.
import { element } from './dom.js';

const WIDTH = 900;
const CAPTION_HEIGHT = 84;
const DIGITS = 6;

/** @type {(name: string, content: Blob | string) => void} */
export function download(name, content) {
  const href = typeof content === 'string' ? content : URL.createObjectURL(content);
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A name that a spreadsheet would run as a formula gets an apostrophe, as in the result files. @param {unknown} value */
function cell(value) {
  if (typeof value === 'number') return Math.abs(value) >= 10 ** DIGITS ? value.toFixed(2) : String(Number(value.toPrecision(DIGITS)));
  const text = String(value ?? '').replace(/^(?=\s*[=+\-@]|[\t\r])/, "'");
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** @type {(name: string, rows: Row[]) => void} */
export function saveCsv(name, rows) {
  const columns = Object.keys(rows[0] ?? {});
  const lines = [columns, ...rows.map(row => columns.map(column => row[column]))].map(cells => `${cells.map(cell).join(',')}\n`);
  download(`${name}.csv`, new Blob(lines, { type: 'text/csv' }));
}

/** Draws the chart anew at a fixed width, under its title and note. @type {(figure: Figure, chart: Chart) => {svg: Blob, height: number}} */
function picture({ title, note }, chart) {
  const { option, height } = chart.layout(WIDTH);
  const heading = { text: title, subtext: note, left: 12, top: 8, subtextStyle: { width: WIDTH - 40, overflow: 'break', lineHeight: 16 } };
  const svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  svg.setAttribute('width', String(WIDTH));
  svg.setAttribute('height', String(CAPTION_HEIGHT + height));
  for (const [part, top, size] of /** @type {const} */ ([[{ title: heading }, 0, CAPTION_HEIGHT], [option, CAPTION_HEIGHT, height]])) {
    const area = element('div');
    const drawing = echarts.init(area, null, { renderer: 'svg', width: WIDTH, height: size });
    drawing.setOption({ animation: false, textStyle: { fontFamily: 'sans-serif' }, ...part, backgroundColor: '#fff' });
    const drawn = /** @type {SVGElement} */ (area.querySelector('svg')?.cloneNode(true));
    drawn.removeAttribute('style');
    drawn.setAttribute('y', String(top));
    svg.append(drawn);
    drawing.dispose();
  }
  return { svg: new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' }), height: CAPTION_HEIGHT + height };
}

/** @type {(name: string, figure: Figure, chart: Chart) => void} */
export const saveSvg = (name, figure, chart) => download(`${name}.svg`, picture(figure, chart).svg);

/** @type {(name: string, figure: Figure, chart: Chart) => Promise<void>} */
export const savePng = async (name, figure, chart) => {
  const { svg, height } = picture(figure, chart);
  const image = element('img', { src: URL.createObjectURL(svg) });
  await image.decode();
  const canvas = element('canvas', { width: 2 * WIDTH, height: 2 * height });
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  canvas.toBlob(png => png && download(`${name}.png`, png));
};
