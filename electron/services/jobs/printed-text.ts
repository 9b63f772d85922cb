// What a printer has printed, on the disk. Offsets count bytes, and each byte is one character.

import { appendFileSync, renameSync, statSync } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { JobFault, MOST_BYTES, tooLarge } from './system';

/** The file may not exist before the first line. */
async function sizeOf(path: string): Promise<number> {
  const found = await stat(path).catch(() => undefined);
  if (found && !found.isFile()) throw new JobFault(`the printer's ${path} is not a file`);
  return found?.size ?? 0;
}

async function readPart(path: string, from: number, to: number): Promise<string> {
  if (to <= from) return '';
  const file = await open(path);
  const { buffer, bytesRead } = await file
    .read(Buffer.alloc(to - from), 0, to - from, from)
    .finally(() => file.close());
  return buffer.toString('latin1', 0, bytesRead);
}

/** A file that `append` has filled takes the place of the one before it, so that two at most are kept. */
export class PrintedText {
  /** The offsets at which the earlier file and the present one start. */
  private starts = { earlier: 0, present: 0 };

  constructor(
    readonly path: string,
    private readonly fullSize = MOST_BYTES,
  ) {}

  private get earlierPath(): string {
    return this.path.replace(/(\.txt)?$/, '.old$1');
  }

  append(text: string): void {
    const size = statSync(this.path, { throwIfNoEntry: false })?.size ?? 0;
    if (size >= this.fullSize) {
      renameSync(this.path, this.earlierPath);
      this.starts = { earlier: this.starts.present, present: this.starts.present + size };
    }
    appendFileSync(this.path, text, { encoding: 'latin1', mode: 0o600 });
  }

  /** The offset of whatever is printed next. */
  end(): Promise<number> {
    return this.undisturbed(async () => this.starts.present + (await sizeOf(this.path)));
  }

  /** `from` is where the text does start. Hercules empties its own file when it opens it again. */
  read(offset: number): Promise<{ text: string; from: number }> {
    return this.undisturbed(async () => {
      const { earlier, present } = this.starts;
      const end = await this.end();
      const from = end < offset ? present : Math.max(offset, earlier);
      if (end - from > MOST_BYTES) throw tooLarge();
      const head = await readPart(this.earlierPath, from - earlier, present - earlier);
      return { text: head + (await readPart(this.path, Math.max(0, from - present), end - present)), from };
    });
  }

  /** Looks again if the files changed places meanwhile. */
  private async undisturbed<T>(look: () => Promise<T>): Promise<T> {
    const { starts } = this;
    const result = await look();
    return starts === this.starts ? result : this.undisturbed(look);
  }
}
