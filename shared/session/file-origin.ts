import { changeFormat, newFileFormat, type FileFormat, type FormatSettings } from '../codec/format';
import { readText } from '../codec/reader';
import { TextWriter } from '../codec/writer';
import type { FileContent } from '../host';
import type { Pace } from '../text/buffer';
import { Chunk } from '../text/chunk';
import { Lines } from '../text/lines';
import { DiskCopy, type OutsideChange } from './disk-copy';
import { gatherParts, writeAsMade } from './file-parts';
import { usableSettings } from './format-settings';
import { info, plural, Refusal, type Message } from './message';
import type { Origin, Reading } from './origin';
import type { ProfileValues } from './profile';
import type { Workspace } from './workspace';

export interface DecodedText {
  readonly lines: Lines;
  readonly format: FileFormat;
  readonly notices: readonly string[];
}

/** About how many bytes the codec puts in a block; only the progress shown depends on it. */
const BLOCK_BYTES = 32 * 1024;
/** A save encodes this much while the disk takes what came before. */
const BATCH_BYTES = 256 * 1024;

export async function decodeLines(
  { host, work, storage }: Workspace,
  bytes: Uint8Array,
  profile: FormatSettings,
  pace = work.pace,
  ascii: FileContent['ascii'] = false,
): Promise<DecodedText> {
  const usable = await usableSettings(storage, profile);
  const { format, blocks, notices } = readText(bytes, usable.settings, host.environment.platform, usable.tables, ascii);
  const chunks: Chunk[] = [];
  for (const block of blocks) {
    chunks.push(new Chunk(block));
    const pause = pace((chunks.length * BLOCK_BYTES) / bytes.length);
    if (pause) await pause;
  }
  return { lines: Lines.ofChunks(chunks), format, notices: [...usable.notices, ...notices] };
}

/** The format in which a text is written under these settings. AUTO and DETECT keep what it has. */
export async function formatUnder(
  { storage }: Workspace,
  format: FileFormat,
  profile: FormatSettings,
): Promise<FileFormat> {
  const { settings, tables } = await usableSettings(storage, profile);
  return changeFormat(format, settings, tables);
}

/** Throws an UnfitLinesError, in place of the last batch, if a line does not fit the format. */
async function* encodeInBatches(lines: Lines, format: FileFormat, pace: Pace): AsyncGenerator<Uint8Array[]> {
  const writer = new TextWriter(format, format.settings);
  let done = 0;
  for (const block of lines.savedBlocks()) {
    writer.add(('decode' in block && block.forSaving?.()) || block);
    if (writer.ready >= BATCH_BYTES) yield writer.take();
    done += 'decode' in block ? block.count : block.starts.length - 1;
    const pause = pace(done / lines.dataCount);
    if (pause) await pause;
  }
  yield writer.finish();
}

/** Rejects with an UnfitLinesError if a line does not fit the format. */
export async function encodeLines(
  workspace: Workspace,
  lines: Lines,
  format: FileFormat,
  profile: FormatSettings,
): Promise<Uint8Array[]> {
  const wanted = await formatUnder(workspace, format, profile);
  return gatherParts(() => encodeInBatches(lines, wanted, workspace.work.pace));
}

/** A tab is saved in its own format: a SOURCE typed in another tab of its profile must not convert it. */
export function savingSettings({ settings }: FileFormat, { preserve }: ProfileValues): FormatSettings {
  return { ...settings, source: 'AUTO', preserve };
}

/** A save was turned down because another program has written the file. */
export class OvertakenError extends Refusal {
  constructor(
    title: string,
    readonly change: OutsideChange,
  ) {
    super(`${title} was ${change} by another program.`);
  }
}

export interface FileReading extends Reading {
  readonly origin: FileOrigin;
  readonly writable: boolean;
}

export class FileOrigin implements Origin {
  modeName: string | undefined;
  private hasAutoBackup = false;

  constructor(
    private readonly workspace: Workspace,
    public path: string,
    public format: FileFormat,
    /** Without it, the first save replaces whatever is there. */
    public disk?: DiskCopy,
  ) {}

  /** For a file that is not on the disk yet. */
  static async forNewFile(workspace: Workspace, path: string, profile: FormatSettings): Promise<FileOrigin> {
    const { host, storage } = workspace;
    const { settings, tables, notices } = await usableSettings(storage, profile);
    workspace.notices.push(...notices);
    return new FileOrigin(
      workspace,
      path,
      newFileFormat(settings, host.environment.platform, tables),
      new DiskCopy(host),
    );
  }

  /** Undefined when there is no such file. */
  static async read(
    workspace: Workspace,
    path: string,
    profile: FormatSettings,
    onStart?: (bytes: Uint8Array) => Promise<void>,
  ): Promise<FileReading | undefined> {
    const { host } = workspace;
    // In this order, a change in between leaves a stamp that no longer fits, and so is looked into.
    const found = await host.fileInfo(path);
    const content = await host.readFile(path, onStart);
    if (!found || !content) return undefined;
    const { bytes } = content;
    const { lines, format, notices } = await decodeLines(workspace, bytes, profile, workspace.work.pace, content.ascii);
    const disk = new DiskCopy(host, {
      info: found,
      parts: [bytes],
      size: bytes.length,
      lines,
      settings: format.settings,
    });
    return { origin: new FileOrigin(workspace, path, format, disk), lines, notices, writable: content.writable };
  }

  get title(): string {
    return this.workspace.paths.name(this.path);
  }

  reread(profile: ProfileValues): Promise<FileReading | undefined> {
    return FileOrigin.read(this.workspace, this.path, profile);
  }

  async save(lines: Lines, profile: ProfileValues, overwrite = false): Promise<Message> {
    const { workspace, path, format } = this;
    const { host } = workspace;
    const settings = savingSettings(format, profile);
    const wanted = await formatUnder(workspace, format, settings);
    const encoded = (pace: Pace) => (): AsyncIterable<Uint8Array[]> => encodeInBatches(lines, wanted, pace);
    let change: OutsideChange | undefined;
    const size = await writeAsMade(host, path, encoded(workspace.work.pace), async () => {
      change = overwrite ? undefined : await this.disk?.look(path);
      if (change && change !== 'deleted') throw new OvertakenError(this.title, change);
      if (profile.autobkup) await this.makeAutoBackup();
    });
    const found = await host.fileInfo(path).catch(() => undefined);
    const written = { ...settings, source: format.encoding.name, xtabs: 0 };
    // They are made again only to be compared, which is not the work that Esc is meant for.
    const parts = encoded(workspace.work.paceToTheEnd);
    this.disk = new DiskCopy(host, found && { info: found, parts, size, lines, settings: written });
    const remark = change ? '; another program had deleted it' : '';
    return info(`Saved ${this.title}, ${plural(lines.dataCount, 'line')}${remark}`);
  }

  /** Only the first save makes one, so that it holds the file as it was before this tab's edits. */
  private async makeAutoBackup(): Promise<void> {
    const { host, paths } = this.workspace;
    if (!this.hasAutoBackup && (await host.fileInfo(this.path))) {
      await host.copyFile(this.path, paths.join(paths.folder(this.path), withLevel(this.title, 'BKP')));
    }
    this.hasAutoBackup = true;
  }
}

/** Puts a level before a name's extension, so that the result keeps its profile: PAY.JCL becomes PAY.BKP.JCL. */
export function withLevel(name: string, level: string): string {
  const period = name.lastIndexOf('.');
  return period > 0 ? `${name.slice(0, period)}.${level}${name.slice(period)}` : `${name}.${level}`;
}
