// Working out a small file's format costs more than searching it, and nearly all are plain UTF-8.

import type { ProfileValues } from '../../session/profile';
import { Chunk } from '../../text/chunk';

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** What might be a line end, a page break, a mark or another encoding, and so is left to the codec. */
const UNUSUAL = /[\0-\x08\x0b-\x1f\x85\ufeff\ufffd]/;

/** The text of a file that the codec would simply cut at its line ends, with "\n" after each line. */
export function plainText(bytes: Uint8Array, { source, eol, recfm, lrecl, xtabs }: ProfileValues): string | undefined {
  if (source !== 'AUTO' || eol !== 'DETECT' || recfm !== 'U' || lrecl > 0 || xtabs > 0) return undefined;
  const text = utf8.decode(bytes).replaceAll('\r\n', '\n');
  if (UNUSUAL.test(text)) return undefined;
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}

/** Plain files one after another, to be searched in one call. */
export class JoinedFiles {
  /** Each file's number, as it was added, and the index of its first line. */
  readonly files: { readonly id: number; readonly first: number }[] = [];
  private readonly texts: string[] = [];
  private starts = new Uint32Array(1024);
  private lineCount = 0;

  add(id: number, text: string): void {
    const offset = this.starts[this.lineCount] ?? 0;
    this.files.push({ id, first: this.lineCount });
    this.texts.push(text);
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      if (++this.lineCount === this.starts.length) this.grow();
      this.starts[this.lineCount] = offset + end + 1;
    }
  }

  get chunk(): Chunk {
    return new Chunk({ text: this.texts.join(''), starts: this.starts.subarray(0, this.lineCount + 1) });
  }

  private grow(): void {
    const { starts } = this;
    this.starts = new Uint32Array(4 * starts.length);
    this.starts.set(starts);
  }
}
