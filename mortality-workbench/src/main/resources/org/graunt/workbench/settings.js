// Reads the values of a study, with the short forms that its YAML allows.

/** @type {(value: Setting | undefined) => value is Settings} */
export const isMapping = value => typeof value === 'object' && value !== null && !Array.isArray(value);

/** One item may be written without brackets. @type {(value: Setting | undefined) => Setting[]} */
export const asList = value => Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];

/** A list of methods' names stands for a mapping of each to itself. @type {(value: Setting | undefined) => Settings} */
export const asMapping = value => isMapping(value) ? value : Object.fromEntries(asList(value).map(name => [String(name), name]));

/** Keys may be written in any letter case. @type {(a: string, b: string) => boolean} */
export const isSameKey = (a, b) => a.toLowerCase() === b.toLowerCase();

/** @type {(value: Setting | undefined, key: string) => Setting | undefined} */
export const get = (value, key) => isMapping(value) ? Object.entries(value).find(([name]) => isSameKey(name, key))?.[1] ?? undefined : undefined;

/** Returns a mapping of the entries that have a value, or nothing if none has. @type {(entries: [string, Setting | undefined][]) => Settings | undefined} */
export function mappingOf(entries) {
  const given = entries.filter(([, value]) => value !== undefined);
  return given.length ? Object.fromEntries(given) : undefined;
}

/** Returns a copy with a key set or removed. @type {(mapping: Setting | undefined, key: string, value: Setting | undefined) => Settings | undefined} */
export function withKey(mapping, key, value) {
  const old = isMapping(mapping) ? mapping : {};
  return mappingOf(Object.entries({ ...old, [Object.keys(old).find(name => isSameKey(name, key)) ?? key]: value }));
}
