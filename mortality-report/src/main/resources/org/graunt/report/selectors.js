// The selectors at the top of a page, which choose for all figures at once.
import { distinct } from './data.js';
import { element, offer } from './dom.js';

const PENSION_AGE = 65;

/** Fills a form with selectors, and returns the function that offers a run's labels in them and reads the choice. */
export function selectors(/** @type {HTMLElement} */ form) {
  const select = Object.fromEntries(['population', 'sex', 'scenario', 'cause', 'age', 'year'].map(name => {
    const node = element('select', { name });
    form.append(element('label', { hidden: true }, name[0].toUpperCase() + name.slice(1), node));
    return [name, node];
  }));
  /**
   * Each selector limits what the next can offer. What is `wanted` takes the place of what the selectors now hold.
   * @type {(data: Data, scenarios?: string[], wanted?: Partial<Choice>) => Choice}
   */
  const read = (data, scenarios = distinct(data.allSeries('rates').map(series => series.key[2])), wanted = undefined) => {
    /** @type {(name: keyof Choice, values: string[], preferred?: string) => string} */
    const choose = (name, values, preferred) => {
      if (wanted) select[name].value = '';
      return offer(select[name], values, values.find(value => value === wanted?.[name]) ?? preferred);
    };
    const population = choose('population', distinct(data.strata.map(each => each.population)));
    const sex = choose('sex', data.strata.filter(each => each.population === population).map(each => each.sex));
    const rates = data.series('rates', population, sex, 'baseline');
    const axes = rates ?? data.series('life-expectancy', population, sex, 'baseline') ?? { first: [], second: [] };
    return {
      population,
      sex,
      scenario: choose('scenario', distinct(['baseline', ...scenarios])),
      cause: choose('cause', rates?.third ?? ['all'], 'all'),
      age: choose('age', axes.second, axes.second.find(band => parseInt(band, 10) >= PENSION_AGE)),
      year: choose('year', axes.first, axes.first.at(-1)),
    };
  };
  return read;
}
