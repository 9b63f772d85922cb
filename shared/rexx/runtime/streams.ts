import { describeThrown } from '../errors';
import type { RexxSystem } from '../system';
import { type Task, wait } from '../task';
import { upper } from '../values';

type StreamState = 'READY' | 'NOTREADY' | 'ERROR' | 'UNKNOWN';

/** Reads give undefined at the end. A failure of the system is thrown. Positions count from 0. */
export abstract class Stream {
  state: StreamState = 'UNKNOWN';
  reason = '';
  abstract readLine(): Task<string | undefined>;
  abstract readCharacters(count: number): Task<string>;
  abstract write(text: string): Task;
  abstract charactersLeft(): Task<number>;
  /** May stop counting at `most`. */
  abstract linesLeft(most: number): Task<number>;
}

class TerminalStream extends Stream {
  /** Typed and not yet read, with its line end. */
  private typed = '';
  private ended = false;

  constructor(
    private readonly system: RexxSystem,
    private readonly output: 'write' | 'trace',
  ) {
    super();
    this.state = 'READY';
  }

  private *fill(): Task<boolean> {
    if (this.typed !== '') return true;
    const line = yield* wait(this.system.readLine());
    this.ended = line === undefined;
    if (line !== undefined) this.typed = `${line}\n`;
    return !this.ended;
  }

  *readLine(): Task<string | undefined> {
    if (!(yield* this.fill())) return undefined;
    const line = this.typed.slice(0, -1);
    this.typed = '';
    return line;
  }

  *readCharacters(count: number): Task<string> {
    let read = '';
    while (read.length < count && (yield* this.fill())) {
      const piece = this.typed.slice(0, count - read.length);
      this.typed = this.typed.slice(piece.length);
      read += piece;
    }
    return read;
  }

  write(text: string): Task {
    return wait(this.system[this.output](text));
  }

  *charactersLeft(): Task<number> {
    return !this.ended && (yield* this.fill()) ? this.typed.length : 0;
  }

  *linesLeft(): Task<number> {
    return Math.min(1, yield* this.charactersLeft());
  }
}

/** A file, held whole from its first use until it is closed. */
export class FileStream extends Stream {
  readAt = 0;
  /** Undefined is the end, wherever that is. */
  writeAt: number | undefined;
  readOnly = false;
  private text: string | undefined;
  private exists = false;
  private changed = false;

  constructor(
    private readonly system: RexxSystem,
    private readonly name: string,
  ) {
    super();
  }

  /** Undefined if there is no such file. */
  *find(): Task<string | undefined> {
    if (this.text === undefined || !this.exists) {
      if (!this.system.readFile) throw new Error('Files cannot be read here');
      const text = yield* wait(this.system.readFile(this.name));
      this.exists = text !== undefined;
      this.text = text;
    }
    return this.text;
  }

  *content(): Task<string> {
    const text = yield* this.find();
    if (text === undefined) throw new Error('No such file');
    return text;
  }

  *readLine(): Task<string | undefined> {
    const text = yield* this.content();
    if (this.readAt >= text.length) return undefined;
    const found = text.indexOf('\n', this.readAt);
    const line = text.slice(this.readAt, found < 0 ? text.length : found);
    this.readAt += line.length + (found < 0 ? 0 : 1);
    return line.endsWith('\r') ? line.slice(0, -1) : line;
  }

  *readCharacters(count: number): Task<string> {
    const read = (yield* this.content()).slice(this.readAt, this.readAt + count);
    this.readAt += read.length;
    return read;
  }

  *charactersLeft(): Task<number> {
    return Math.max(0, ((yield* this.find())?.length ?? 0) - this.readAt);
  }

  *linesLeft(most: number): Task<number> {
    return countLines((yield* this.find()) ?? '', this.readAt, most);
  }

  /** Makes the file empty, or makes it exist. It is written at once, so that a refusal shows at once. */
  *create(): Task {
    yield* this.store('');
    this.text = '';
    this.exists = true;
    this.changed = false;
    this.readAt = 0;
    this.writeAt = undefined;
  }

  *write(added: string): Task {
    if (this.readOnly) throw new Error('The stream is open for reading only');
    if ((yield* this.find()) === undefined) yield* this.create();
    const text = this.text!;
    const at = this.writeAt ?? text.length;
    this.changed ||= added !== '';
    if (at < text.length) {
      this.text = text.slice(0, at) + added + text.slice(at + added.length);

      this.writeAt = at + added.length;
    } else {
      this.text = text + added;

      this.writeAt = undefined;
    }
  }

  *flush(): Task {
    if (!this.changed) return;
    this.changed = false;
    yield* this.store(this.text!);
  }

  private *store(text: string): Task {
    if (!this.system.writeFile) throw new Error('Files cannot be written here');
    yield* wait(this.system.writeFile(this.name, text));
  }
}

export function countLines(text: string, from: number, most = Infinity): number {
  let count = 0;
  for (let at = from; at < text.length && count < most; count++) at = text.indexOf('\n', at) + 1 || text.length;
  return count;
}

/** Where a line, counted from 1, starts. The line after the last is the end; undefined beyond that. */
export function lineStart(text: string, line: number): number | undefined {
  let at = 0;
  for (let passed = 1; passed < line; passed++) {
    if (at >= text.length) return undefined;
    at = text.indexOf('\n', at) + 1 || text.length;
  }
  return at;
}

/** The open streams of one run. */
export class Streams {
  readonly terminal: Stream;
  private readonly errors: Stream;
  private readonly files = new Map<string, FileStream>();

  constructor(private readonly system: RexxSystem) {
    this.terminal = new TerminalStream(system, 'write');
    this.errors = new TerminalStream(system, 'trace');
  }

  get(name: string): Stream {
    let file = this.files.get(name);
    if (file) return file;
    const standard = /^(?:|<?(std(?:in|out|err))>?:?)$/i.exec(name);
    if (standard) return upper(standard[1] ?? '') === 'STDERR' ? this.errors : this.terminal;
    this.files.set(name, (file = new FileStream(this.system, name)));
    return file;
  }

  *close(name: string): Task {
    yield* this.files.get(name)?.flush() ?? [];
    this.files.delete(name);
  }

  /** Writes every changed file, and then throws if one could not be written. */
  *flush(): Task {
    let failure: Error | undefined;
    for (const [name, file] of this.files) {
      try {
        yield* file.flush();
      } catch (thrown) {
        failure ??= new Error(`${name} could not be written: ${describeThrown(thrown)}`);
      }
    }
    if (failure) throw failure;
  }
}
