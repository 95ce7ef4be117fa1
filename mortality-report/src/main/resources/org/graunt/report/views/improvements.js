// The heat map of improvements by age and year, past and projected.
import { heat } from '../charts/heat.js';
import { sum } from '../data.js';
import { ages, baselineOf, lastObserved, ratesIn, stratumOf, who, years } from './common.js';

const [SMOOTHED, RAW, FITTED] = ['smoothed', 'year by year', 'as fitted'];
/** A smoothed cell reaches this many years of age, and this many observed years, to either side. */
const REACH = 2;
const OLDEST = 100;

/** @type {(across: string[], up: string[], fall: (year: string, age: string) => Value, mark?: string) => Chart} */
export const improvementMap = (across, up, fall, mark) => heat(years(across), ages(up), fall, { limit: 4, unit: '%', blueIsHigh: true, mark });

/**
 * Returns the yearly fall in per cent, from the summed rates of neighbouring ages. Smoothing over years stops at the last
 * ordinary one, so that neither a pandemic nor the projection colours the years before it.
 * @type {(data: Data, choice: Choice, baseline: Series, reach: number) => (year: string, age: string) => Value}
 */
function fallsOf(data, choice, baseline, reach) {
  const all = baseline.first;
  const rates = all.map(year => ratesIn(data, choice, year));
  const ordinary = all.findLastIndex(year => Number(year) <= Number(stratumOf(data, choice)?.lastOrdinary));
  const near = new Map(baseline.second.map(age => [age, baseline.second.filter(other =>
    other === age || (Math.abs(parseInt(other, 10) - parseInt(age, 10)) <= reach && parseInt(other, 10) * parseInt(age, 10) > 0))]));
  return (year, age) => {
    const t = all.indexOf(year);
    const [from, to] = t > ordinary || baseline.isThinned ? [t - 1, t] : [Math.max(0, t - 1 - reach), Math.min(ordinary, t + reach)];
    const [before, after] = [from, to].map(i => sum(near.get(age)?.map(each => rates[i]?.at(all[i], each, choice.cause) ?? NaN) ?? []));
    return before > 0 && after >= 0 ? Math.round(1000 * (1 - (after / before) ** (1 / (Number(all[to]) - Number(all[from]))))) / 10 : null;
  };
}

/** @type {View} */
export const improvements = {
  id: 'improvements',
  options: (data, choice) => [SMOOTHED, RAW, ...choice.cause === 'all' && data.series('improvement', choice.population, choice.sex) ? [FITTED] : []],
  draw(data, choice, how) {
    const baseline = baselineOf(data, 'rates', choice);
    if (!baseline || baseline.first.length < 3 || baseline.second.length < 2) return null;
    const fitted = data.series('improvement', choice.population, choice.sex);
    /** @type {(year: string, age: string) => Value} */
    const asFitted = (year, age) => {
      const fall = fitted?.at(year, age, choice.scenario) ?? fitted?.at(year, age, 'baseline') ?? null;
      return fall === null ? null : 100 * fall;
    };
    const method = { [SMOOTHED]: 'the death rate, averaged over up to five ages and five observed years', [RAW]: 'the death rate', [FITTED]: 'the fitted probability of death' };
    const younger = baseline.second.filter(age => parseInt(age, 10) <= OLDEST);
    return {
      title: `Improvements by age and year: ${choice.cause}`,
      note: `${who(choice)}, ${choice.scenario}. The yearly fall of ${method[how]}. Blue is improvement, and a diagonal is a birth cohort.`,
      chart: improvementMap(baseline.first.slice(1), younger.length > 1 ? younger : baseline.second,
        how === FITTED ? asFitted : fallsOf(data, choice, baseline, how === RAW ? 0 : REACH), lastObserved(data, choice)),
    };
  },
};
