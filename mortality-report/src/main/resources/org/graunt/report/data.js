// Reads the tables that PageData.java and Cube.java wrote.
const MISSING = -32768;
/** @type {Record<PackedCube['code'], (code: number) => number>} */
const DECODERS = {
  HUNDREDTHS: code => code / 100,
  RELATIVE: code => Math.sign(code) * Math.expm1(Math.abs(code) / 1000) / 1e10,
};

/** @type {<T>(values: T[]) => T[]} */
export const distinct = values => [...new Set(values)];

/** @param {Value[]} values */
export const sum = values => values.reduce((/** @type {number} */ total, value) => total + (value ?? 0), 0);

/** @type {(cube: PackedCube, packed: PackedCube['series'][number]) => Series} */
function unpack(cube, packed) {
  const [first, second, third] = [packed.first, packed.second, packed.third]
    .map(labels => new Map(labels.map((label, position) => [label, position])));
  /** @type {string[]} */
  const opened = [];
  return {
    ...packed,
    isThinned: cube.stride > 1,
    at(a, b, c, field = cube.fields[0]) {
      const sheet = (first.get(a) ?? NaN) * cube.fields.length + cube.fields.indexOf(field);
      const cell = (second.get(b) ?? NaN) * third.size + (third.get(c) ?? NaN);
      if (!packed.sheets[sheet] || Number.isNaN(cell)) return null;
      const bytes = opened[sheet] ??= atob(packed.sheets[sheet]);
      const code = (bytes.charCodeAt(2 * cell) << 24 >> 16) | bytes.charCodeAt(2 * cell + 1);
      return code === MISSING ? null : DECODERS[cube.code](code);
    },
  };
}

/** @type {(table: PackedData['tables'][string]) => Row[]} */
const rowsOf = ({ rows, columns, texts }) =>
  rows.map(row => Object.fromEntries(row.map((cell, i) => [columns[i], Array.isArray(cell) ? texts[cell[0]] : cell])));

/** @type {(packed: PackedData) => Data} */
export function readData(packed) {
  const cubes = new Map(Object.entries(packed.cubes).map(([name, cube]) => [name, cube.series.map(series => unpack(cube, series))]));
  const tables = new Map(Object.entries(packed.tables).map(([name, table]) => [name, rowsOf(table)]));
  const thinned = Object.keys(packed.cubes).filter(name => packed.cubes[name].stride > 1);
  /** @type {Data['allSeries']} */
  const allSeries = (table, ...key) => cubes.get(table)?.filter(series => key.every((part, i) => series.key[i] === part)) ?? [];
  /** @type {(cell: string | undefined, own: string) => boolean} */
  const spans = (cell, own) => !own || [undefined, 'all', own].includes(cell);
  return {
    strata: packed.strata,
    allSeries,
    series: (table, ...key) => allSeries(table, ...key)[0],
    rows: (table, stratum) =>
      tables.get(table)?.filter(row => !stratum || (spans(row.population, stratum.population) && spans(row.sex, stratum.sex))) ?? [],
    tableNames: [...tables.keys()].filter(name => tables.get(name)?.length),
    isCut: table => packed.tables[table].isCut,
    notes: [
      packed.hasMorePopulations ? 'This page shows only the first populations of the run.' : '',
      thinned.length ? `To stay small, it leaves out some years or ages of: ${thinned.join(', ')}.` : '',
    ].join(' '),
  };
}
