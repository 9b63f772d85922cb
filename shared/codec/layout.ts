// How a file's bytes are divided into lines, whatever those bytes mean.

import type { ByteBuilder } from './bytes';

/** Where one line lies. Reading fills in the same span again and again, so that a line costs no object. */
export class Span {
  /** The line's data. */
  from = 0;
  to = 0;
  /** Where the next line starts. */
  next = 0;
  end = 0;
  /** The line's text and end code are not enough to give these bytes back. */
  irregular = false;

  set(from: number, to: number, next: number, end: number): void {
    this.from = from;
    this.to = to;
    this.next = next;
    this.end = end;
  }
}

export interface EncodedLine {
  readonly data: Uint8Array;
  readonly end: number;
}

export interface Layout {
  /** Layouts of one encoding with the same key read and write alike. */
  readonly key: string;
  /** Set where only LF, or LF and CRLF, end lines: text can then be split and joined whole. */
  readonly lineFeeds?: { readonly usual: number; readonly crlf: boolean };
  /** Finds the line that starts at `at`. */
  read(bytes: Uint8Array, at: number, span: Span): void;
  /** Adds the line with its end, padding or prefix. `next` is undefined for a file's last. Returns why it can't. */
  write(out: ByteBuilder, line: EncodedLine, next: EncodedLine | undefined): string | undefined;
}
