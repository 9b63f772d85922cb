// What a save does to lines before it encodes them, and the lines that it must refuse.

import { type Block, blockOf, End, linesOf, startsPage } from './block';
import { hexOf } from './bytes';
import { type Encoding, unitSize } from './encoding';
import { UnfitLinesError } from './errors';
import type { FileFormat, FormatSettings } from './format';
import { countCharacters, hasLoneSurrogates, hasSurrogates, invalidByteBase } from './unicode';

const linesNamed = 3;

interface Fault {
  /** Follows "Line 12". */
  readonly cause: string;
  readonly column?: number;
}

export class UnfitLines {
  private readonly faults = new Map<number, Fault>();
  private count = 0;
  private last = 0;

  /** Lines come in order and count from 1. A line's first cause is the one told. */
  add(line: number, fault: () => Fault): void {
    if (line <= this.last) return;
    this.last = line;
    if (++this.count <= linesNamed) this.faults.set(line, fault());
  }

  throwIfAny(): void {
    const [first] = this.faults;
    if (first === undefined) return;
    const sentences = [...this.faults].map(([line, { cause }]) => `Line ${line} ${cause}`);
    const more = this.count - linesNamed;
    if (more > 0) sentences.push(more === 1 ? '1 more line does not fit' : `${more} more lines do not fit`);
    const [line, { column = 1 }] = first;
    throw new UnfitLinesError(sentences.join('. '), line, column);
  }
}

function trimBlanks(line: string, most = line.length): string {
  let length = line.length;
  while (length > line.length - most && line.charCodeAt(length - 1) === 0x20) length--;
  return line.slice(0, length);
}

function applyPreserve(line: string, preserve: FormatSettings['preserve']): string {
  if (preserve === 'ON') return line;
  const trimmed = trimBlanks(line);
  return preserve === 'OFF' || trimmed.endsWith('\\') ? trimmed : line;
}

/** Trailing blanks in a fixed record are padding, so those past its end may go. Bare records count bytes. */
function fitToLrecl(line: string, lrecl: number, { framing, encoding }: FileFormat): string {
  if (framing.kind !== 'fixed') {
    const excess = countCharacters(line) - lrecl;
    return excess > 0 ? trimBlanks(line, excess) : line + ' '.repeat(-excess);
  }
  const unit = unitSize(encoding);
  const multibyte = encoding.family === 'utf8' && /[^\0-\x7f]/.test(line);
  const size = multibyte ? (encoding.encode(line)?.length ?? 0) : line.length * unit;
  return size > framing.lrecl ? trimBlanks(line, Math.ceil((size - framing.lrecl) / unit)) : line;
}

/** Applies PRESERVE and RECFM F, and makes a page's form feed text where it can't be a mark. Unchanged, it is `block`. */
export function shapeBlock(block: Block, format: FileFormat, settings: FormatSettings): Block {
  const { kind } = format.framing;
  const fixed = kind === 'fixed' || (settings.recfm === 'F' && settings.lrecl > 0);
  const pages = kind !== 'AUTO' && kind !== 'AUTONL' && block.ends?.some(startsPage);
  if (!fixed && !pages && settings.preserve === 'ON') return block;
  const lines = linesOf(block);
  const shaped = lines.map((line, index) => {
    const text = pages && startsPage(block.ends![index]!) ? `\f${line}` : line;
    return fixed ? fitToLrecl(text, settings.lrecl, format) : applyPreserve(text, settings.preserve);
  });
  if (shaped.every((line, index) => line === lines[index])) return block;
  return blockOf(shaped, pages ? undefined : block.ends);
}

export function hasLongLine({ starts }: Block, lrecl: number): boolean {
  for (let line = 1; line < starts.length; line++) if (starts[line]! - starts[line - 1]! - 1 > lrecl) return true;
  return false;
}

/** `data` is the line's bytes. The length of a record is in bytes, that of a text line in characters. */
export function lengthFault(
  line: string,
  data: Uint8Array,
  end: number,
  { framing }: FileFormat,
  lrecl: number,
): Fault | undefined {
  if (lrecl === 0 || (data.length <= lrecl && line.length <= lrecl)) return undefined;
  // What follows a damaged RDW is no record.
  if (framing.kind === 'variable' && end === End.bare) return undefined;
  const characters = countCharacters(line);
  if (characters > lrecl) return { cause: `has ${characters} characters; LRECL is ${lrecl}`, column: lrecl + 1 };
  const inBytes = framing.kind === 'variable' && data.length > lrecl;
  return inBytes ? { cause: `has ${data.length} bytes; LRECL is ${lrecl}` } : undefined;
}

/** In UTF-16 an invalid byte out of its place would shift, and so garble, all that follows. */
export function encodeExactly(text: string, encoding: Encoding): Uint8Array | undefined {
  const bytes = encoding.encode(text);
  const doubtful = bytes && unitSize(encoding) === 2 && hasLoneSurrogates(text);
  return doubtful && encoding.decode(bytes) !== text ? undefined : bytes;
}

export function encodingFault(line: string, encoding: Encoding): Fault {
  let column = 0;
  for (const character of line) {
    column++;
    const lone = character.length === 1 && hasSurrogates(character);
    if (encoding.encode(character) && !(lone && unitSize(encoding) === 2)) continue;
    const code = character.codePointAt(0)!;
    const byte = code - invalidByteBase;
    const shown = /\p{C}/u.test(character) ? '' : `${character} `;
    const what = byte >= 0 && byte <= 0xff ? `the invalid byte X'${hexOf(byte)}'` : `${shown}(U+${hexOf(code, 4)})`;
    return { cause: `has ${what} in column ${column}, which ${encoding.name} can't hold`, column };
  }
  return { cause: `does not fit ${encoding.name}` };
}
