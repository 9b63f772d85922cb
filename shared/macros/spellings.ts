/** Makes one table of several, in which a key is all the spellings of one name, with blanks between. */
export function bySpelling<T>(...tables: Readonly<Record<string, T>>[]): ReadonlyMap<string, T> {
  const entries = tables.flatMap((table) => Object.entries(table));
  return new Map(entries.flatMap(([spellings, value]) => spellings.split(' ').map((name) => [name, value])));
}
