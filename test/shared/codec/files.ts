// Reading and writing whole files, as the codec's tests need it.

import { blockOf, linesOf } from '../../../shared/codec/block';
import { changeFormat, factoryFormatSettings, type FormatSettings } from '../../../shared/codec/format';
import { readText } from '../../../shared/codec/reader';
import { TextWriter } from '../../../shared/codec/writer';

export type Settings = Partial<FormatSettings>;

export const latin1 = (text: string) => Buffer.from(text, 'latin1');
export const hex = (digits: string) => Buffer.from(digits.replaceAll(' ', ''), 'hex');

export function open(bytes: Uint8Array, chosen: Settings = {}) {
  const settings = { ...factoryFormatSettings, ...chosen };
  const { format, blocks, notices } = readText(bytes, settings, 'linux');
  const stored = [...blocks];
  const decoded = stored.map((block) => block.decode());
  const lines = decoded.flatMap(linesOf);
  const ends = decoded.flatMap((block, index) => [...(block.ends ?? new Uint8Array(stored[index].count))]);

  function write(parts = stored, changed: Settings = {}) {
    const wanted = { ...settings, ...changed };
    const writer = new TextWriter(changeFormat(format, wanted), wanted);
    for (const part of parts) writer.add(part);
    return writer.finish();
  }
  const save = (parts = stored, changed: Settings = {}) => Buffer.concat(write(parts, changed));
  /** Each line keeps the end of the line that had its place. */
  const saveLines = (texts: string[], changed: Settings = {}) => save([block(texts, ends)], changed);
  return { format, notices, stored, decoded, lines, ends, write, save, saveLines };
}

export function block(lines: string[], ends: number[] = []) {
  return blockOf(
    lines,
    Uint8Array.from(lines, (_, index) => ends[index] ?? 0),
  );
}
