import { newFileFormat, type FileFormat } from '../codec/format';
import { readText } from '../codec/reader';
import { TextWriter } from '../codec/writer';
import { Chunk } from '../text/chunk';
import { Lines } from '../text/lines';
import { info, plural, type Message } from './message';
import type { Origin } from './origin';
import type { ProfileValues } from './profile';
import type { Workspace } from './workspace';

export interface DecodedText {
  readonly lines: Lines;
  readonly format: FileFormat;
  readonly notices: readonly string[];
}

/** About how many bytes the codec puts in a block; only the progress shown depends on it. */
const BLOCK_BYTES = 32 * 1024;

export async function decodeLines(
  { host, work }: Workspace,
  bytes: Uint8Array,
  profile: ProfileValues,
): Promise<DecodedText> {
  const { format, blocks, notices } = readText(bytes, profile, host.environment.platform);
  const chunks: Chunk[] = [];
  for (const block of blocks) {
    chunks.push(new Chunk(block));
    const pause = work.pace((chunks.length * BLOCK_BYTES) / bytes.length);
    if (pause) await pause;
  }
  return { lines: Lines.ofChunks(chunks), format, notices };
}

/** Rejects with an UnfitLinesError if a line does not fit the format. */
export async function encodeLines(
  { work }: Workspace,
  lines: Lines,
  format: FileFormat,
  profile: ProfileValues,
): Promise<Uint8Array[]> {
  const writer = new TextWriter(format, profile);
  let done = 0;
  for (const block of lines.savedBlocks()) {
    writer.add(block);
    done += 'decode' in block ? block.count : block.starts.length - 1;
    const pause = work.pace(done / lines.dataCount);
    if (pause) await pause;
  }
  return writer.finish();
}

export class FileOrigin implements Origin {
  constructor(
    private readonly workspace: Workspace,
    readonly path: string,
    readonly format: FileFormat,
  ) {}

  /** For a file that is not on the disk yet. */
  static forNewFile(workspace: Workspace, path: string, profile: ProfileValues): FileOrigin {
    return new FileOrigin(workspace, path, newFileFormat(profile, workspace.host.environment.platform));
  }

  get title(): string {
    return this.workspace.paths.name(this.path);
  }

  async save(lines: Lines, profile: ProfileValues): Promise<Message> {
    await this.workspace.host.writeFile(this.path, await encodeLines(this.workspace, lines, this.format, profile));
    return info(`Saved ${this.title}, ${plural(lines.dataCount, 'line')}`);
  }
}
