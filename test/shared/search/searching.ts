import { compileSearch } from '../../../shared/search/searcher';
import type { SearchSpec } from '../../../shared/search/spec';
import { substituteAll } from '../../../shared/search/substitute';

export function specOf(kind: SearchSpec['kind'], source: string, rest: Partial<SearchSpec> = {}): SearchSpec {
  const defaults = { ignoreCase: true, wordCharacters: 'A-Z a-z 0-9', left: 1, right: Infinity, anchored: false };
  return { kind, source, context: 'chars', ...defaults, ...rest };
}

/** The line with each match between ‹ and ›. */
export function marked(spec: SearchSpec, line: string) {
  return substituteAll(line, compileSearch(spec), (found) => `‹${found}›`, { shift: 'CS', truncate: false }).text;
}

export function unmarked(line: string) {
  return line.replace(/[‹›]/g, '');
}
