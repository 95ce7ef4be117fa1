// The types that the scripts of the report share. Only the type checker reads this file.

/** A number, or null where it is missing. */
type Value = number | null;

/** A row of a result table. Its columns are known only by the table's name. */
type Row = Record<string, any>;

/** The JSON that PageData.java writes. */
interface PackedData {
  hasMorePopulations: boolean;
  strata: Stratum[];
  cubes: Record<string, PackedCube>;
  tables: Record<string, { isCut: boolean; columns: string[]; rows: (Value | [number])[][]; texts: string[] }>;
}

interface PackedCube {
  code: 'HUNDREDTHS' | 'RELATIVE';
  stride: number;
  fields: string[];
  series: (Axes & { key: string[]; sheets: string[] })[];
}

interface Stratum {
  population: string;
  sex: string;
  lastObserved: number;
  lastOrdinary: number;
  /** Why its rates give no life expectancy, or nothing. */
  partial: string;
}

interface Axes {
  first: string[];
  second: string[];
  third: string[];
}

/** The part of a large table that has one key, such as a population, a sex and a scenario. */
interface Series extends Axes {
  key: string[];
  /** Whether entries of the first axis were left out to keep the page small. */
  isThinned: boolean;
  at(first: string, second: string, third: string, field?: string): Value;
}

/** The results of one run. */
interface Data {
  strata: Stratum[];
  /** Returns the series whose keys start as given. */
  allSeries(table: string, ...key: string[]): Series[];
  series(table: string, ...key: string[]): Series | undefined;
  /** Returns a table's rows. With a stratum, only those that are its own or that span it. */
  rows(table: string, stratum?: { population: string; sex: string }): Row[];
  tableNames: string[];
  isCut(table: string): boolean;
  notes: string;
}

/** What the selectors at the top of the page have chosen. */
interface Choice {
  population: string;
  sex: string;
  scenario: string;
  cause: string;
  age: string;
  year: string;
}

interface Line {
  name: string;
  values: Value[];
  lower?: Value[];
  upper?: Value[];
  dots?: boolean;
  /** Whether to draw on across years without a value, which were left out and are not missing. */
  isThinned?: boolean;
  colour?: string;
}

/** The labels along the bottom of a chart, and what they are. */
interface Axis {
  name: string;
  labels: string[];
}

interface Chart {
  /** Returns the options for ECharts, and the height, at a width in pixels. */
  layout(width: number): { option: object; height: number };
  /** Returns the numbers that are drawn. */
  rows(): Row[];
}

interface Figure {
  title: string;
  note: string;
  chart?: Chart;
  rows?: Row[];
  isWide?: boolean;
}

/** A figure for any run and choice. It returns nothing where it would not help. */
interface View {
  id: string;
  /** The options of a selector of its own. */
  options?(data: Data, choice: Choice): string[];
  draw(data: Data, choice: Choice, option: string): Figure | null;
}

/** A piece of a page that follows the results and the selectors. */
interface Part {
  draw(data: Data, choice: Choice): void;
}

interface EChart {
  setOption(option: object, replace?: boolean): void;
  resize(size: { width: number; height: number }): void;
  getWidth(): number;
  getHeight(): number;
  dispose(): void;
}

declare const echarts: {
  init(area: HTMLElement, theme: null, options: { renderer: string;  width: number; height: number }): EChart;
};
