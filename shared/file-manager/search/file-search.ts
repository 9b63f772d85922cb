// Searches many files for one string, each as its own profile reads it.

import { encodingNamed, type Encoding } from '../../codec/encoding';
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
import type { Chunk } from '../../text/chunk';
import type { Hit } from '../entry';
import type { FileBatch } from '../folder-host';
import { JoinedFiles, plainText } from './plain-files';

interface Query extends Pick<SearchOperands, 'columns' | 'context'> {
  readonly string: Token;
  readonly case: 'C' | 'T';
  readonly searchesForWords: boolean;
  /** The files that lack the string are wanted. */
  readonly lacking: boolean;
}

/** A file's count of matching lines, and those of them that are kept. */
interface Matches {
  count: number;
  readonly hits: Hit[];
}

/** A string says why the file could not be searched. */
type Result = Matches | string;

const PATHS_IN_A_CALL = 600;
/** Lines beyond these are counted, but not kept to be shown. */
const MOST_HITS = 200_000;
/** How much of a line is kept before a match, and in all, in UTF-16 units. */
const LEAD = 160;
const KEPT = 400;

const UTF8 = encodingNamed('UTF8');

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
  private readonly profiles = new Map<string, ProfileValues>();

  constructor(
    private readonly workspace: Workspace,
    private readonly query: Query,
  ) {}

  /** If it is stopped, what it has found until then stands. */
  async run(files: readonly string[]): Promise<void> {
    const { host, work } = this.workspace;
    // A string that is wrong is refused once, and not for each file.
    this.patternFor(this.workspace.emptySession().options, UTF8);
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

  private async searchBatch(paths: string[], { bytes, files }: FileBatch, pace: Pace): Promise<void> {
    const { workspace, profiles } = this;
    const results: (Result | undefined)[] = [];
    const joined = new Map<Pattern, JoinedFiles>();
    let end = 0;
    for (const [id, path] of paths.entries()) {
      const type = workspace.paths.extension(path) || workspace.paths.folder(path);
      const profile = profiles.get(type) ?? (await workspace.profiles.forFile(path)).values;
      profiles.set(type, profile);
      const length = files[id];
      const content = typeof length === 'number' ? bytes.subarray(end, (end += length)) : undefined;
      const text = content && plainText(content, profile);
      if (typeof length === 'string') results[id] = length;
      else if (text === undefined) results[id] = await this.search(path, content, profile, pace);
      else {
        const pattern = this.patternFor(profile, UTF8);
        if (!joined.has(pattern)) joined.set(pattern, new JoinedFiles());
        joined.get(pattern)?.add(id, text);
      }
    }
    for (const [pattern, plain] of joined) await this.searchJoined(pattern, plain, results);
    for (const [id, path] of paths.entries()) this.note(path, results[id] ?? { count: 0, hits: [] });
  }

  private async searchJoined(
    pattern: Pattern,
    { files, chunk }: JoinedFiles,
    results: (Result | undefined)[],
  ): Promise<void> {
    const lines = await linesWithString(this.workspace, pattern, chunk);
    let next = 0;
    for (const [i, { id, first }] of files.entries()) {
      const [from, end] = [next, files[i + 1]?.first ?? Infinity];
      while ((lines[next] ?? Infinity) < end) next++;
      if (next > from)
        results[id] = this.count({ count: 0, hits: [] }, pattern, chunk, lines.slice(from, next), -first);
    }
  }

  /** `start` is the index that the chunk's first line has in the file. */
  private count(matches: Matches, pattern: Pattern, chunk: Chunk, lines: number[], start: number): Matches {
    const kept = this.query.lacking ? [] : lines.slice(0, MOST_HITS - this.keptCount);
    for (const i of kept) matches.hits.push(hitOn(pattern, chunk.textAt(i), start + i + 1));
    matches.count += lines.length;
    this.keptCount += kept.length;
    return matches;
  }

  private note(path: string, result: Result): void {
    this.searched++;
    if (typeof result === 'string') return void this.troubles.push(result);
    if (result.count > 0 === this.query.lacking) return;
    this.found.set(path, result.hits);
    this.lineCount += result.count;
  }

  private async search(
    path: string,
    given: Uint8Array | undefined,
    profile: ProfileValues,
    pace: Pace,
  ): Promise<Result> {
    const { workspace } = this;
    try {
      const bytes = given ?? (await workspace.host.readFile(path))?.bytes;
      if (!bytes) throw new Refusal(`${path} does not exist`);
      return await this.searchBytes(bytes, profile, pace);
    } catch (error) {
      if (error instanceof Stopped) throw error;
      const { text } = messageOf(error);
      return text.includes(path) ? text : `${path}: ${text}`;
    }
  }

  private async searchBytes(bytes: Uint8Array, profile: ProfileValues, pace: Pace): Promise<Result> {
    const { lines, format } = await decodeLines(this.workspace, bytes, profile, pace);
    const pattern = this.patternFor(profile, format.encoding);
    const matches: Matches = { count: 0, hits: [] };
    for (const { chunk, start } of lines.chunks()) {
      this.count(matches, pattern, chunk, await linesWithString(this.workspace, pattern, chunk), start);
      if (this.query.lacking && matches.count > 0) break;
      await pace(0);
    }
    return matches;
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
