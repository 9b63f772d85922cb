/** A setting, a table or a file that can't be used. The message is fit to show. */
export class CodecError extends Error {}

/** Lines that can't be written as they are. */
export class UnfitLinesError extends CodecError {
  /** Counted from 1. */
  readonly firstLine: number;
  /** Where in that line the fault begins, counted from 1. */
  readonly column: number;

  constructor(message: string, firstLine: number, column: number) {
    super(message);
    this.firstLine = firstLine;
    this.column = column;
  }
}
