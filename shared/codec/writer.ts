// Lines to bytes. A block that is still a file's bytes goes out as it came in.

import { type Block, linesOf, type StoredBlock } from './block';
import { ByteBuilder, hasBytesAt, noBytes } from './bytes';
import { bomOf } from './detect-encoding';
import { type Encoding, unitSize } from './encoding';
import { CodecError } from './errors';
import { FileBlock } from './file-block';
import { encodeExactly, encodingFault, hasLongLine, lengthFault, shapeBlock, UnfitLines } from './fitting';
import { type FileFormat, type FormatSettings, layoutOf, missingLrecl } from './format';
import { type EncodedLine, type Layout, Span } from './layout';
import { type EncodedBlock, encodeWhole } from './line-feeds';
import { hasLoneSurrogates } from './unicode';

export { UnfitLinesError } from './errors';

/** The latest line. How it ends depends on what follows it, so it waits for that. */
interface HeldLine extends EncodedLine {
  /** What it looks like in the file that it came from. */
  readonly original?: Uint8Array;
  readonly irregular?: boolean;
}

export class TextWriter {
  private readonly format: FileFormat;
  private readonly settings: FormatSettings;
  private readonly layout: Layout;
  private parts: Uint8Array[] = [];
  private readonly unfit = new UnfitLines();
  private held: HeldLine | undefined;
  /** The number of lines so far, with the held one. */
  private count = 0;
  /** How many bytes `take` would give. */
  ready = 0;

  constructor(format: FileFormat, settings: FormatSettings) {
    this.format = format;
    this.settings = settings;
    this.layout = layoutOf(format);
    if (format.bom) this.emit(bomOf(format.encoding));
  }

  add(block: StoredBlock | Block): void {
    if (block instanceof FileBlock && this.isWrittenAsRead(block)) return this.addBytes(block);
    const shaped = shapeBlock('decode' in block ? block.decode() : block, this.format, this.settings);
    if (shaped.starts.length > 1 && !this.addJoined(shaped)) this.addEachLine(shaped);
  }

  /** The next of the file's bytes, in order. Parts may be views of the bytes that were read. */
  take(): Uint8Array[] {
    const { parts } = this;
    [this.parts, this.ready] = [[], 0];
    return parts;
  }

  /** The bytes that have not been taken. Throws if any line did not fit. */
  finish(): Uint8Array[] {
    const incomplete = missingLrecl(this.settings);
    if (incomplete) throw new CodecError(incomplete);
    this.release(undefined);
    this.unfit.throwIfAny();
    this.emit(this.format.trailer);
    return this.take();
  }

  private isWrittenAsRead(block: FileBlock): boolean {
    const { format, settings } = this;
    const { encoding, layout, xtabs } = block.reading;
    if (encoding !== format.encoding || layout.key !== this.layout.key) return false;
    const tab = encoding.encode('\t');
    if (xtabs > 0 && tab && block.bytes.includes(Math.max(...tab))) return false;
    if (format.framing.kind === 'fixed' || (settings.preserve === 'ON' && settings.lrecl === 0)) return true;
    const decoded = block.decode();
    if (shapeBlock(decoded, format, settings) !== decoded) return false;
    if (settings.lrecl === 0) return true;
    const countsBytes = format.framing.kind === 'variable' && (encoding.family === 'utf8' || unitSize(encoding) > 1);
    return !countsBytes && !hasLongLine(decoded, settings.lrecl);
  }

  private addBytes({ bytes, count, lastStart }: EncodedBlock): void {
    const span = new Span();
    const lineAt = (at: number): EncodedLine => {
      this.layout.read(bytes, at, span);
      return { data: bytes.subarray(span.from, span.to), end: span.end };
    };
    this.release(lineAt(0));
    this.emit(bytes.subarray(0, lastStart));
    this.held = { ...lineAt(lastStart), original: bytes.subarray(lastStart), irregular: span.irregular };
    this.count += count;
  }

  /** Encodes a block in one call, if nothing in it needs a closer look. */
  private addJoined(block: Block): boolean {
    if (this.settings.lrecl > 0 && hasLongLine(block, this.settings.lrecl)) return false;
    const encoded = encodeWhole(block, this.layout, this.format.encoding);
    if (encoded) this.addBytes(encoded);
    return encoded !== undefined;
  }

  private addEachLine(block: Block): void {
    const { format, unfit } = this;
    const texts = linesOf(block);
    const encoded = encodeLines(block, texts, format.encoding);
    const lines = encoded.map((data, index) => ({ data: data ?? noBytes, end: block.ends?.[index] ?? 0 }));
    this.release(lines[0]);
    const out = new ByteBuilder((block.text.length + lines.length * 3) * unitSize(format.encoding));
    for (const [index, line] of lines.entries()) {
      const text = texts[index]!;
      const next = lines[index + 1];
      this.count++;
      if (!encoded[index]) unfit.add(this.count, () => encodingFault(text, format.encoding));
      const tooLong = lengthFault(text, line.data, line.end, format, this.settings.lrecl);
      if (tooLong) unfit.add(this.count, () => tooLong);
      const cause = !tooLong && next && this.layout.write(out, line, next);
      if (cause) unfit.add(this.count, () => ({ cause }));
    }
    this.emit(out.bytes);
    this.held = lines.at(-1);
  }

  private release(next: EncodedLine | undefined): void {
    const { held } = this;
    if (!held) return;
    this.held = undefined;
    const { original, irregular, data } = held;
    const out = new ByteBuilder(data.length + 8);
    const cause = this.layout.write(out, held, next);
    if (cause && !irregular) this.unfit.add(this.count, () => ({ cause }));
    const same = original?.length === out.length && hasBytesAt(original, 0, out.bytes);
    this.emit(same ? original : out.bytes);
  }

  /** Neighbours in the same buffer become one part. */
  private emit(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.ready += bytes.length;
    const last = this.parts.at(-1);
    if (last?.buffer === bytes.buffer && last.byteOffset + last.length === bytes.byteOffset) {
      this.parts[this.parts.length - 1] = new Uint8Array(last.buffer, last.byteOffset, last.length + bytes.length);
    } else this.parts.push(bytes);
  }
}

/** Each line's bytes, or undefined for one that does not fit. Mostly the whole block can be encoded in one call. */
function encodeLines({ text, starts }: Block, lines: string[], encoding: Encoding): (Uint8Array | undefined)[] {
  const unit = unitSize(encoding);
  const whole = unit === 2 && hasLoneSurrogates(text) ? undefined : encoding.encode(text);
  if (whole?.length === text.length * unit) {
    return lines.map((_, index) => whole.subarray(starts[index]! * unit, (starts[index + 1]! - 1) * unit));
  }
  if (!whole || starts[0] !== 0 || lines.some((line) => line.includes('\n'))) {
    return lines.map((line) => encodeExactly(line, encoding));
  }
  let next = 0;
  return lines.map((line) => {
    const from = next;
    next = whole.indexOf(0x0a, from + line.length) + 1;
    return whole.subarray(from, next - 1);
  });
}
