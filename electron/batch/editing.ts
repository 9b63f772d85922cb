import { buffer } from 'node:stream/consumers';
import { decodeText } from '../../shared/codec/reader';
import { Editor } from '../../shared/editor';
import type { Host } from '../../shared/host';
import { screenText } from '../../shared/screen/compose';
import { isFailure } from '../../shared/session/message';
import { openFile } from '../../shared/session/opening';
import { describeEnvironment } from '../services/environment';
import { dumpOf } from './dump';
import { batchHost } from './host';
import { CallError, Status, type Options } from './options';
import { readingAfter } from './read-ahead';
import { openStandardInput } from './standard-input';
import type { Streams } from './streams';
import { holdYoungGeneration } from './young-generation';

/** In bytes. */
const LARGE_FILE = 16 * 2 ** 20;

interface Entry {
  readonly text: string;
  /** Where it came from, to stand before an error. */
  readonly place: string;
}

async function readExisting(host: Host, name: string): Promise<Uint8Array> {
  const content = await host.readFile(await host.resolvePath(host.environment.workingFolder, name));
  if (!content) throw new CallError(`${name} does not exist`);
  return content.bytes;
}

async function readEntries(host: Host, { sources }: Options): Promise<Entry[]> {
  const entries = await Promise.all(
    sources.map(async (source) => {
      if ('entry' in source) return [{ text: source.entry, place: '' }];
      const lines = decodeText(await readExisting(host, source.script));
      return lines
        .map((text, i) => ({ text, place: `${source.script}:${i + 1}: ` }))
        .filter(({ text }) => !/^\s*(;|$)/.test(text));
    }),
  );
  return entries.flat();
}

class Run {
  private failed = false;
  private result: (() => Promise<readonly Uint8Array[]>) | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly options: Options,
    private readonly streams: Streams,
  ) {}

  /** The first file is the active one when the entries start. */
  async openFiles(): Promise<void> {
    const { workspace } = this.editor;
    const { host } = workspace;
    for (const { name, profile } of this.options.files) {
      await workspace.perform(async () => {
        if (name === '-')
          return void (this.result = await openStandardInput(workspace, await buffer(this.streams.input()), profile));
        const path = await host.resolvePath(host.environment.workingFolder, name);
        const found = await host.fileInfo(path);
        if (!found) throw new CallError(`${name} does not exist`);
        if (found.kind === 'folder') throw new CallError(`Can't read ${path}: it is a folder, not a file`);
        if (found.size > LARGE_FILE) holdYoungGeneration();
        return openFile(workspace, path, { profile });
      });
      const { message } = workspace.active;
      if (isFailure(message)) throw new CallError(message?.text);
      this.report('');
    }
    workspace.active = workspace.modal ?? workspace.sessions[0] ?? workspace.active;
  }

  async play(entries: readonly Entry[], hasQuit: () => boolean): Promise<void> {
    for (const { text, place } of entries) {
      if (hasQuit() || (this.failed && !this.options.keepGoing)) return;
      await this.editor.send({ type: 'entry', text });
      this.report(place);
    }
  }

  async finish(): Promise<number> {
    const { editor, options, streams } = this;
    const { modal } = editor.workspace;
    if (modal && options.print !== 'screen' && !this.failed) {
      this.failed = true;
      streams.writeError(`error: The entries ended while a macro was waiting at ${modal.title}; --screen shows it\n`);
    }
    if (options.print === 'dump') await streams.writeOutput(`${JSON.stringify(dumpOf(editor.workspace.active))}\n`);
    else if (options.print === 'screen') await streams.writeOutput(`${screenText(editor.screen()).join('\n')}\n`);
    else if (this.result && (!this.failed || options.keepGoing)) {
      for (const part of await this.result()) await streams.writeOutput(part);
    }
    return this.failed ? Status.failed : Status.done;
  }

  private report(place: string): void {
    const { message } = this.editor.workspace.active;
    this.failed ||= isFailure(message);
    if (message) this.streams.writeError(`${isFailure(message) ? `${place}error: ` : ''}${message.text}\n`);
  }
}

/** Opens the files. Gives the function that plays the entries, and then gives the exit status. */
export async function prepare(options: Options, streams: Streams): Promise<() => Promise<number>> {
  let quit = false;
  const environment = { ...describeEnvironment(options.home), workingFolder: streams.workingFolder };
  // What macros say must not get into a dump, a screen or the filtered text.
  const outputIsTaken = options.print !== undefined || options.files.some(({ name }) => name === '-');
  const print = (text: string): Promise<void> | void =>
    outputIsTaken ? streams.writeError(text) : streams.writeOutput(text);
  const plain = batchHost(environment, () => (quit = true));
  const entries = await readEntries(plain, options);
  const host = { ...plain, print, readFile: readingAfter(plain, streams.earlyReading) };
  const run = new Run(await Editor.start(host), options, streams);
  await run.openFiles();
  return async () => {
    await run.play(entries, () => quit);
    return run.finish();
  };
}
