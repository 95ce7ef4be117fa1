// Starts the report: builds its parts, and draws them again when a selector changes.
import { readData } from './data.js';
import { byId } from './dom.js';
import { appendix, figureOf } from './figure.js';
import { headlines } from './headlines.js';
import { selectors } from './selectors.js';
import { ANSWER, DETAIL } from './views/all.js';
import { expectancy } from './views/expectancy.js';

const data = readData(JSON.parse(byId('data').textContent ?? ''));
const choose = selectors(byId('selectors'));
const parts = [
  headlines(byId('headlines')),
  ...[expectancy, ...ANSWER].map(view => figureOf(view, byId('answer'))),
  ...DETAIL.map(view => figureOf(view, byId('detail'))),
  appendix(byId('appendix')),
];

function redraw() {
  const choice = choose(data);
  parts.forEach(part => part.draw(data, choice));
}

byId('notes').textContent = data.notes;
byId('selectors').addEventListener('change', redraw);
redraw();
