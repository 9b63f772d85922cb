// Searches many files for one string, each as its own profile reads it.

import type { Encoding } from '../../codec/encoding';
import type { Token } from '../../commands/grammar/tokens';
import type { SearchOperands } from '../../commands/search/operands';
import { linesWithString, type Pattern } from '../../commands/search/search';
import { specOf } from '../../commands/search/strings';
import { compileSearch } from '../../search/searcher';
import { decodeLines } from '../../session/file-origin';
import { messageOf, Refusal } from '../../session/message';
import type { ProfileValues } from '../../session/profile';
import { Stopped } from '../../session/work';
import type { Workspace } from '../../session/workspace';
import type { Pace } from '../../text/buffer';
import type { Hit } from '../entry';
import type { FileBatch } from '../folder-host';

export interface Query extends Pick<SearchOperands, 'columns' | 'context'> {
  readonly string: Token;
  readonly case: 'C' | 'T';
  readonly searchesForWords: boolean;
  /** The files that lack the string are wanted. */
  readonly lacking: boolean;
}

/** A file's count of matching lines and those of them that are kept, or why it could not be searched. */
type Result = { readonly count: number; readonly hits: Hit[] } | string;

const PATHS_IN_A_CALL = 400;
/** Lines beyond these are counted, but not kept to be shown. */
const MOST_HITS = 200_000;
/** How much of a line is kept before a match, and in all, in UTF-16 units. */
const LEAD = 160;
const KEPT = 400;

const unpaced: Pace = () => undefined;

function hitOn({ spec, searcher }: Pattern, whole: string, line: number): Hit {
  const { start, end } = searcher.next(whole, 0) ?? { start: 0, end: 0 };
  const textStart = Math.max(0, start - LEAD);
  // Joining makes a copy, where a slice would keep the file's whole block in memory.
  const text = ` ${whole.slice(textStart, textStart + KEPT)}`.slice(1);
  return { spec, line, start, end, text, textStart };
}

export class FileSearch {
  /** The files that answer the query, with their lines. */
  readonly found = new Map<string, Hit[]>();
  /** Why files were skipped. */
  readonly troubles: string[] = [];
  searched = 0;
  lineCount = 0;
  keptCount = 0;
  private readonly patterns = new Map<string, Pattern>();

  constructor(
    private readonly workspace: Workspace,
    private readonly query: Query,
  ) {}

  /** If it is stopped, what it has found until then stands. */
  async run(files: readonly string[]): Promise<void> {
    const { host, work } = this.workspace;
    const { options, origin } = this.workspace.emptySession();
    // A string that is wrong is refused once, and not for each file.
    this.patternFor(options, origin.format.encoding);
    const ask = (start: number): Promise<FileBatch> => host.readFiles(files.slice(start, start + PATHS_IN_A_CALL));
    let asked = ask(0);
    for (let start = 0; start < files.length;) {
      const batch = await asked;
      const paths = files.slice(start, start + batch.files.length);
      start += paths.length;
      asked = ask(start);
      const pace: Pace = () => work.pace(this.searched / files.length);
      await this.searchBatch(paths, batch, pace);
      await pace(0);
    }
  }

  /** The small files go all at once, so that a regular expression's thread has no idle time between them. */
  private async searchBatch(paths: string[], { bytes, files }: FileBatch, pace: Pace): Promise<void> {
    let end = 0;
    const results = await Promise.all(
      paths.map(async (path, i) => {
        const length = files[i];
        if (typeof length !== 'number') return length;
        return this.search(path, bytes.subarray(end, (end += length)), unpaced);
      }),
    );
    for (const [i, path] of paths.entries()) this.note(path, results[i] ?? (await this.search(path, undefined, pace)));
  }

  private note(path: string, result: Result): void {
    this.searched++;
    if (typeof result === 'string') return void this.troubles.push(result);
    if (result.count > 0 === this.query.lacking) return;
    this.found.set(path, result.hits);
    this.lineCount += result.count;
  }

  private async search(path: string, given: Uint8Array | undefined, pace: Pace): Promise<Result> {
    const { workspace } = this;
    try {
      const bytes = given ?? (await workspace.host.readFile(path))?.bytes;
      if (!bytes) throw new Refusal(`${path} does not exist`);
      return await this.searchBytes(bytes, (await workspace.profiles.forFile(path)).values, pace);
    } catch (error) {
      if (error instanceof Stopped) throw error;
      const { text } = messageOf(error);
      return text.includes(path) ? text : `${path}: ${text}`;
    }
  }

  private async searchBytes(bytes: Uint8Array, profile: ProfileValues, pace: Pace): Promise<Result> {
    const { lines, format } = await decodeLines(this.workspace, bytes, profile, pace);
    const pattern = this.patternFor(profile, format.encoding);
    const hits: Hit[] = [];
    let count = 0;
    for (const { chunk, start } of lines.chunks()) {
      const matching = await linesWithString(this.workspace, pattern, chunk);
      count += matching.length;
      if (this.query.lacking && count > 0) break;
      for (const i of matching) {
        if (this.keptCount >= MOST_HITS) break;
        this.keptCount++;
        hits.push(hitOn(pattern, chunk.textAt(i), start + i + 1));
      }
      await pace(0);
    }
    return { count, hits };
  }

  /** The profile says what a word is, and the encoding what a hexadecimal string is. Its bounds do not count. */
  private patternFor(profile: ProfileValues, encoding: Encoding): Pattern {
    const { query, patterns } = this;
    const { string, searchesForWords } = query;
    const key = `${encoding.name} ${profile.wordLine}`;
    let pattern = patterns.get(key);
    if (!pattern) {
      const [options, bounds] = [
        { ...profile, case: query.case },
        { left: 1, right: Infinity },
      ];
      const spec = specOf({ collation: encoding, options, bounds, searchesForWords }, string, query);
      patterns.set(key, (pattern = { string, spec, searcher: compileSearch(spec) }));
    }
    return pattern;
  }
}
