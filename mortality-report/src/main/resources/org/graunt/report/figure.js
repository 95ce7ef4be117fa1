// A figure on a page: its caption, its chart or table, and the buttons that save it.
import { button, element, MOST_ROWS, offer, table } from './dom.js';
import { saveCsv, savePng, saveSvg } from './save.js';

/** Charts wait here until they come near the window, or until the page is printed. @type {Map<Element, () => void>} */
const waiting = new Map();
const watcher = new IntersectionObserver(
  entries => entries.forEach(entry => entry.isIntersecting && waiting.get(entry.target)?.()), { rootMargin: '300px' });
/** @type {Set<() => void>} */
const painters = new Set();
/** Browsers do not say in time how wide the paper is. This fits both A4 and Letter. */
const PRINT_WIDTH = 640;
let isPrinting = false;
for (const type of ['beforeprint', 'afterprint']) {
  addEventListener(type, () => {
    isPrinting = type === 'beforeprint';
    painters.forEach(paint => paint());
  });
}

/** Returns a function that shows a chart in an area, at whatever width the area has. @param {HTMLElement} area */
function painter(area) {
  /** @type {EChart | undefined} */
  let drawing;
  /** @type {Chart | undefined} */
  let chart;
  let paintedWidth = 0;
  function paint() {
    const width = area.clientWidth && (isPrinting ? PRINT_WIDTH : area.clientWidth);
    waiting.delete(area);
    if (!chart || !width || width === paintedWidth) return;
    const { option, height } = chart.layout(width);
    paintedWidth = width;
    area.style.height = `${height}px`;
    drawing ??= echarts.init(area, null, { renderer: 'svg', width, height });
    drawing.setOption(option, true);
    if (drawing.getWidth() !== width || drawing.getHeight() !== height) drawing.resize({ width, height });
  }
  function request() {
    waiting.set(area, paint);
    watcher.unobserve(area);
    watcher.observe(area);
  }
  painters.add(paint);
  new ResizeObserver(request).observe(area);
  return (/** @type {Chart | undefined} */ next) => {
    [chart, paintedWidth, area.hidden] = [next, 0, !next];
    request();
  };
}

/** Adds an empty figure to a parent, and returns the function that fills or hides it. */
export function frame(/** @type {string} */ id, /** @type {HTMLElement} */ parent, /** @type {Node[]} */ ...controls) {
  const [title, note, listing] = [element('h3'), element('p'), element('div')];
  const [area, saving] = [element('div', { className: 'chart', role: 'img' }), element('span', { className: 'saving' })];
  const node = element('figure', { id, hidden: true },
    element('figcaption', {}, title, note), area, listing, element('div', { className: 'tools' }, ...controls, saving));
  parent.append(node);
  const show = painter(area);
  /** @type {Figure} */
  let shown;
  const csv = button('CSV', () => saveCsv(id, shown.chart?.rows() ?? shown.rows ?? []));
  const pictures = [
    button('SVG', () => shown.chart && saveSvg(id, shown, shown.chart)),
    button('PNG', () => shown.chart && savePng(id, shown, shown.chart)),
  ];
  saving.append('Save as', csv, ...pictures);
  return (/** @type {Figure | null} */ figure) => {
    node.hidden = !figure;
    show(figure?.chart);
    if (!figure) return;
    shown = figure;
    node.classList.toggle('wide', Boolean(figure.isWide) || Object.keys(figure.rows?.[0] ?? {}).length > 6);
    [title.textContent, note.textContent, area.ariaLabel] = [figure.title, figure.note, `${figure.title}. ${figure.note}`];
    listing.replaceChildren(...figure.rows?.length ? [table(figure.rows, figure.title)] : []);
    pictures.forEach(each => each.hidden = !figure.chart);
    [csv, ...pictures].forEach(each => each.ariaLabel = `Save as ${each.textContent}: ${figure.title}`);
  };
}

/** @type {(view: View, parent: HTMLElement) => Part} */
export function figureOf(view, parent) {
  const select = element('select');
  const fill = frame(view.id, parent, element('label', {}, 'Show', select));
  /** @type {Part['draw']} */
  function draw(data, choice) {
    select.onchange = () => draw(data, choice);
    fill(view.draw(data, choice, offer(select, view.options?.(data, choice) ?? [])));
  }
  return { draw };
}

/** Lists the smaller tables, each folded until it is opened. @type {(parent: HTMLElement) => Part} */
export const appendix = parent => ({
  draw(data, choice) {
    const open = new Set([...parent.querySelectorAll('details[open] summary')].map(summary => summary.textContent));
    parent.replaceChildren(...data.tableNames.map(name => {
      const summary = element('summary', {}, `${name}.csv`);
      const node = element('details', { open: open.has(summary.textContent) }, summary);
      node.ontoggle = () => {
        const rows = data.rows(name, choice);
        if (!node.open || node.childElementCount > 1 || !rows.length) return;
        if (rows.length > MOST_ROWS || data.isCut(name)) node.append(element('p', {}, 'These are the first rows; the file has the rest.'));
        node.append(table(rows, name));
      };
      return node;
    }));
  },
});
