// greenbar-batch --rexx: a REXX program with no file open.

import { StringDecoder } from 'node:string_decoder';
import { decodeText } from '../../shared/codec/reader';
import { withRun } from '../../shared/macros/execution';
import { macroFolders, sourceOf } from '../../shared/macros/library';
import { Macro } from '../../shared/macros/macro';
import type { Terminal } from '../../shared/macros/terminal';
import type { Outcome } from '../../shared/rexx/system';
import { Paths } from '../../shared/session/paths';
import { SETTINGS_FORMAT } from '../../shared/session/settings';
import { Stored, type Storage } from '../../shared/session/stored';
import { describeEnvironment } from '../services/environment';
import { batchHost } from './host';
import { CallError, type Program } from './options';
import type { Streams } from './streams';

/** Output is gathered for so many characters or milliseconds, since a write for each SAY is slow. */
const MOST_GATHERED = 64 * 1024;
const LONGEST_WAIT = 50;

class StandardTerminal implements Terminal {
  private gathered = '';
  private writtenAt = 0;
  private readonly decoder = new StringDecoder();
  private input: AsyncIterator<Uint8Array> | undefined;
  private unread = '';

  constructor(private readonly streams: Streams) {}

  write(text: string): Promise<void> | undefined {
    this.gathered += text;
    return this.gathered.length > MOST_GATHERED ? this.flush() : this.flushIfDue();
  }

  flushIfDue(): Promise<void> | undefined {
    return performance.now() - this.writtenAt > LONGEST_WAIT ? this.flush() : undefined;
  }

  flush(): Promise<void> | undefined {
    const { gathered } = this;
    if (gathered === '') return undefined;
    [this.gathered, this.writtenAt] = ['', performance.now()];
    return this.streams.writeOutput(gathered);
  }

  async trace(text: string): Promise<void> {
    await this.flush();
    this.streams.writeError(text);
  }

  async readLine(): Promise<string | undefined> {
    let end = this.unread.indexOf('\n');
    while (end < 0) {
      await this.flush();
      const part = await (this.input ??= this.streams.input()[Symbol.asyncIterator]()).next();
      if (part.done && this.unread === '') return undefined;
      const text = part.done ? '\n' : this.decoder.write(Buffer.from(part.value));
      if (text.includes('\n')) end = this.unread.length + text.indexOf('\n');
      this.unread += text;
    }
    const line = this.unread.slice(0, end).replace(/\r$/, '');
    this.unread = this.unread.slice(end + 1);
    return line;
  }

  /** What has gone down a pipe can't be taken back. */
  clear(): void {}

  async close(): Promise<void> {
    await this.flush();
    await this.input?.return?.();
  }
}

/** The exit value's low byte. As in Regina, a REXX error gives 256 less its number. */
function statusOf(outcome: Outcome): number {
  if (outcome.kind !== 'exit') return outcome.kind === 'error' ? 256 - outcome.error.code : 20;
  return Number.isSafeInteger(Number(outcome.value)) ? Number(outcome.value) & 0xff : 0;
}

export async function runProgram({ name, args }: Program, home: string | undefined, streams: Streams): Promise<number> {
  const folder = streams.workingFolder;
  const host = batchHost({ ...describeEnvironment(home), workingFolder: folder }, () => undefined);
  const paths = new Paths(host.environment);
  const storage: Storage = { host, paths, notify: (text) => streams.writeError(`${text}\n`) };
  const path = await host.resolvePath(folder, name);
  const content = await host.readFile(path);
  if (!content) throw new CallError(`${name} does not exist`);
  const lines = decodeText(content.bytes).map((line, i) => (i === 0 && line.startsWith('#!') ? '' : line));
  const source = sourceOf(paths.name(path), lines);
  const terminal = new StandardTerminal(streams);
  const folders = async (): Promise<string[]> => {
    const settings = await Stored.open(storage, ['settings.json'], SETTINGS_FORMAT);
    return [paths.folder(path), ...(await macroFolders(storage, settings.value))];
  };
  const pause = (): Promise<void> | undefined => terminal.flushIfDue();
  return withRun({ storage, folder, terminal, pause }, folders, async (run) => {
    const macro = new Macro(run, source, args.join(' '));
    const outcome = await run.execute(macro, { args: args.length > 0 ? [macro.parameters] : [] });
    const said = outcome.kind === 'stopped' ? macro.fault : run.message?.text;
    if (said !== undefined) await terminal.trace(`${said}\n`);
    return statusOf(outcome);
  }).finally(() => terminal.close());
}
