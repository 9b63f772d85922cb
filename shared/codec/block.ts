// Lines as the codec hands them over and takes them back.

/** Line i is `text.slice(starts[i], starts[i + 1] - 1)`. A "\n" follows every line, and may also be data in one. */
export interface Block {
  readonly text: string;
  /** One entry more than there are lines. */
  readonly starts: Uint32Array;
  /** A code that travels with each line. 0, or no array, is the usual line end of whatever file it is written to. */
  readonly ends?: Uint8Array;
}

/** Lines that are still a file's bytes. */
export interface StoredBlock {
  /** At least 1. */
  readonly count: number;
  /** Does the work each time. */
  decode(): Block;
}

/** The low three bits of an end code. `bare` has no end of its own: a form feed or the end of the file follows. */
export const End = { usual: 0, CRLF: 1, LF: 2, CR: 3, NL: 4, CRNL: 5, bare: 6 } as const;
export const endKindMask = 7;
/** The next four bits count the spurious CRs before the end. */
export const spareReturnShift = 3;
export const mostSpareReturns = 15;
/** A form feed comes before the line. */
export const pageFlag = 0x80;

/** Whether a line with this end code is marked =PAGE>. */
export function startsPage(end: number): boolean {
  return (end & pageFlag) !== 0;
}

export function linesOf({ text, starts }: Block): string[] {
  const lines = new Array<string>(starts.length - 1);
  for (let line = 0; line < lines.length; line++) lines[line] = text.slice(starts[line], starts[line + 1]! - 1);
  return lines;
}

export function blockOf(lines: readonly string[], ends?: Uint8Array): Block {
  const starts = new Uint32Array(lines.length + 1);
  for (let line = 0; line < lines.length; line++) starts[line + 1] = starts[line]! + lines[line]!.length + 1;
  return { text: lines.length > 0 ? `${lines.join('\n')}\n` : '', starts, ends };
}
