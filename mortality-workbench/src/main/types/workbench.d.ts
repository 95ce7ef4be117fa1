// The types that the scripts of the workbench share. Only the type checker reads this file.

/** A value in a study. Every scalar is a text, as it was written. */
type Setting = string | null | Setting[] | Settings;

interface Settings {
  [key: string]: Setting | undefined;
}

/** The shapes that Forms.java writes. */
type Shape = { accepts: string } & (
  | { shape: 'text' | 'file' }
  | { shape: 'choice' | 'flag'; choices: string[] }
  | { shape: 'list' | 'map'; item: Shape }
  | { shape: 'group'; options: Declaration[] }
  | { shape: 'method'; kind: string; fallback: string }
  | { shape: 'either'; alternatives: Shape[] }
);

interface Declaration {
  name: string;
  summary: string;
  isRequired: boolean;
  fallback: string;
  type: Shape;
}

interface PackedPin {
  id: number;
  name: string;
  scenario: string;
  text: string;
  data: PackedData;
}

interface Setup {
  keys: Declaration[];
  methods: { kind: string; name: string; summary: string; options: Declaration[] }[];
  pins: PackedPin[];
  folder: string;
  files: string[];
  examples: string[];
  mostUploadBytes: number;
  /** The paths of a new study. */
  paths: number;
}

interface StudyEvent {
  type: 'study';
  text: string;
  name: string;
  isSaved: boolean;
  keys: Setting;
}

interface DataEvent {
  type: 'data';
  lines: string[];
  causes: string[];
  sourceCauses: string[];
}

interface ResultEvent {
  type: 'result';
  data: PackedData;
  failed: string[];
  warnings: string[];
}

/** What Job.java tells of a run. */
type RunEvent =
  | StudyEvent
  | DataEvent
  | ResultEvent
  | { type: 'progress'; stage: string; fraction: number }
  | { type: 'central'; data: PackedData }
  | { type: 'problem'; message: string; key: string };

/** A new text, an example, or a new value of one top-level key. With none of them, the study is run as it stands. */
interface Change {
  text?: string;
  example?: string;
  key?: string;
  value?: Setting;
  isSlide?: boolean;
}

/** Sets a top-level key, or removes it. */
type Edit = (key: string, value: Setting | undefined, isSlide?: boolean) => void;

/** The controls for one value. A change bubbles up from them as the event `change`. */
interface Field {
  node: HTMLElement;
  read(): Setting | undefined;
  /** Returns the element for a key inside this value, such as `2.factor`. */
  find?(key: string): HTMLElement | undefined;
}

/** Where a field stands, and what it needs to build those inside it. */
interface Place {
  key: string;
  label: string;
  fallback?: string;
  methods: Setup['methods'];
  upload(file: File): Promise<string | undefined>;
  build(shape: Shape, value: Setting | undefined, place: Place): Field;
}
