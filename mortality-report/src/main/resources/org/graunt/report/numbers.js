// Writes numbers for people.
const WHOLE = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const FOUR_DIGITS = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });
const COMPACT = new Intl.NumberFormat('en', { maximumSignificantDigits: 4, notation: 'compact' });

/** @param {unknown} value */
export function number(value) {
  if (typeof value !== 'number') return String(value ?? '');
  if (value !== 0 && Math.abs(value) < 1e-6) return value.toExponential(2);
  return (Math.abs(value) >= 1000 ? WHOLE : FOUR_DIGITS).format(value);
}

/** Rounds a half up, which toFixed does not always do. @param {number} value */
export const tenths = value => (value + 1e-9).toFixed(1);

/** Shortens millions, for axes and cards. @param {number} value */
export const compact = value => Math.abs(value) >= 1e6 ? COMPACT.format(value) : number(value);

/** @type {(value: number, write: (size: number) => string) => string} */
export const signed = (value, write) => (value < 0 && /[1-9]/.test(write(-value)) ? '−' : '+') + write(Math.abs(value));
