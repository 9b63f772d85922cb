// SPFLite's NAME.SOURCE files: rows "0_" to "F_" of sixteen hex bytes, under a heading that gives the direction.
// EA leads from the file's bytes to ANSI, and AE back. Either is enough.

import { hexOf } from './bytes';
import { CodecError } from './errors';

type Direction = 'EA' | 'AE';

function readDirections(fileName: string, text: string): Partial<Record<Direction, number[]>> {
  const tables: Partial<Record<Direction, number[]>> = {};
  let table: number[] | undefined;
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const [label = '', ...cells] = line.trim().toUpperCase().split(/\s+/);
    const fault = (cause: string): CodecError => new CodecError(`${fileName}, line ${index + 1}: ${cause}`);
    if (label === '//') break;
    if (label === 'EA' || label === 'AE') table = tables[label] ??= [];
    else if (/^[0-9A-F]_?$/.test(label)) {
      if (!table) throw fault('a heading that starts with EA or AE must come before the rows');
      if (parseInt(label, 16) * 16 !== table.length) throw fault(`row ${label} is out of order`);
      const row = cells.slice(0, 16);
      if (row.length < 16 || !row.every((cell) => /^[0-9A-F]{2}$/.test(cell))) throw fault('a row needs 16 hex bytes');
      for (const cell of row) table.push(parseInt(cell, 16));
    } else if (!/^(TT$|\*|[0-9A-F]\*|$)/.test(label)) throw fault(`${label} starts neither a row nor a comment`);
  }
  for (const [direction, bytes] of Object.entries(tables)) {
    if (bytes.length < 256)
      throw new CodecError(`${fileName}: table ${direction} has only ${bytes.length / 16} of 16 rows`);
  }
  return tables;
}

/** For each byte of a file, the ANSI byte that it stands for, or -1 if that would not be written back the same. */
export function parseSourceTable(fileName: string, text: string): number[] {
  const { EA: toAnsi, AE: fromAnsi } = readDirections(fileName, text);
  const given = toAnsi ?? fromAnsi;
  if (!given) throw new CodecError(`${fileName} holds no EA or AE table`);
  const table = given.map((_, byte) => {
    const ansi = toAnsi ? toAnsi[byte]! : given.indexOf(byte);
    return (fromAnsi ? fromAnsi[ansi] : given.indexOf(ansi)) === byte ? ansi : -1;
  });
  const lost = table.indexOf(-1);
  if (lost >= 0 && /^\s*TT\s.*\bMODE=RT\b/im.test(text)) {
    throw new CodecError(`${fileName} says MODE=RT, but X'${hexOf(lost)}' does not translate back to itself`);
  }
  if (![0x0a, 0x0c, 0x0d, 0x20].every((needed) => table.includes(needed))) {
    throw new CodecError(`${fileName} must translate the blank, CR, LF and FF both ways`);
  }
  return table;
}
