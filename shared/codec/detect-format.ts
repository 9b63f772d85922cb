// Finds what the settings leave open from a file's bytes.

import { hasBytesAt, noBytes } from './bytes';
import { detectableEnds, EndFinder, type EndName, lineEndBytes } from './delimited';
import { bomOf, detectEncoding, ebcdicAdvice, encodingByBom, sampleSize } from './detect-encoding';
import { type Encoding, encodingNamed, type SourceTables, unitSize } from './encoding';
import {
  chooseFraming,
  defaultEnd,
  type FileFormat,
  type FormatSettings,
  type Framing,
  hasRecords,
  lineEndNameOf,
  missingLrecl,
  type Platform,
} from './format';
import { findDamage } from './records';

interface FoundFormat {
  readonly format: FileFormat;
  /** The bytes between the BOM and the trailer. */
  readonly body: Uint8Array;
  readonly notices: string[];
}

export function detectFormat(
  bytes: Uint8Array,
  settings: FormatSettings,
  platform: Platform,
  tables: SourceTables | undefined,
  knownAscii: boolean,
): FoundFormat {
  const automatic = settings.source === 'AUTO';
  const records = settings.recfm.startsWith('V') || settings.eol === 'NONE';
  const encoding = automatic ? detectEncoding(bytes, records, knownAscii) : encodingNamed(settings.source, tables);
  const marked = encodingByBom(bytes);
  const bom = marked === encoding;
  const content = bytes.subarray(bom ? bomOf(encoding).length : 0);
  const framing = chooseFraming(settings, encoding, {
    usualEnd: (loneReturns) => commonestEnd(content, encoding, loneReturns) ?? defaultEnd(encoding, platform),
    isUndelimited: () => isUndelimited(content, encoding, settings),
    isEvenlyEnded: (eol) => isEvenlyEnded(content, settings, lineEndBytes(eol, encoding)),
  });
  const body = content.subarray(0, content.length - trailerLength(content, encoding, framing));
  const trailer = body.length < content.length ? new Uint8Array(content.subarray(body.length)) : noBytes;
  const flaw = recordFlaw(body, framing);
  const lastLineEnded = hasRecords(framing) ? !flaw : endsInLineEnd(body, encoding, framing);
  const notices = [
    encoding.name === 'ANSI' ? ebcdicAdvice(bytes) : undefined,
    marked && !bom ? `This file starts with the byte order mark of ${marked.name}: try SOURCE AUTO` : undefined,
    trailer.length % unitSize(encoding)
      ? 'This UTF-16 file has an odd last byte, which is kept but not shown'
      : undefined,
    missingLrecl(settings),
    flaw,
  ].filter((notice) => notice !== undefined);
  const lineEndName = lineEndNameOf(framing);
  return { format: { encoding, lineEndName, bom, framing, lastLineEnded, trailer, settings, platform }, body, notices };
}

/** Among the ends in the 64 KiB from the first. Lone CRs count only if they outnumber all others. */
function commonestEnd(bytes: Uint8Array, encoding: Encoding, loneReturns: boolean): EndName | undefined {
  const names = detectableEnds(encoding, loneReturns);
  const sequences = names.map((name) => lineEndBytes(name, encoding));
  const finder = new EndFinder(sequences, encoding);
  const counts = names.map(() => 0);
  const first = finder.find(bytes, 0);
  for (let at = first; finder.found >= 0 && at < first + sampleSize;) {
    counts[finder.found]!++;
    at = finder.find(bytes, at + sequences[finder.found]!.length);
  }
  const total = counts.reduce((sum, count) => sum + count);
  if (total === 0) return undefined;
  if (loneReturns && counts.pop()! * 2 > total) return 'CR';
  return names[counts.indexOf(Math.max(...counts))];
}

function isEvenlyEnded(bytes: Uint8Array, { lrecl, eol }: FormatSettings, end: Uint8Array): boolean {
  if (bytes.length === 0) return eol !== 'DETECT';
  if (bytes.length % (lrecl + end.length)) return false;
  for (let at = lrecl; at < bytes.length; at += lrecl + end.length) if (!hasBytesAt(bytes, at, end)) return false;
  return true;
}

function isUndelimited(bytes: Uint8Array, encoding: Encoding, { recfm, lrecl }: FormatSettings): boolean {
  const ebcdic = encoding.family === 'ebcdic';
  if (recfm === 'F' && ebcdic) return true;
  if (bytes.length === 0) return false;
  const whole = bytes.length % lrecl === 0;
  const text = encoding.decode(bytes.subarray(0, sampleSize));
  const lines = text.split(ebcdic ? new RegExp(`[\n${encoding.newLine}]`) : /[\r\n]/);
  if (recfm === 'U' && !ebcdic) return whole && lines.length === 1 && bytes.length > lrecl;
  if (lines.length === 1) return whole || recfm === 'F';
  // Binary fields hold bytes that look like line ends.
  const binary = /[\0-\x08]/.test(text);
  return whole && (binary || (ebcdic && lines.some((line) => line.length > lrecl + 1)));
}

function trailerLength(bytes: Uint8Array, encoding: Encoding, framing: Framing): number {
  if (hasRecords(framing)) return 0;
  const end = lineEndBytes(framing.eol, encoding);
  const odd = end.length > 1 ? bytes.length % unitSize(encoding) : 0;
  const mark = encoding.encode('\x1a');
  if (!mark || /^[0-9A-F]+$/.test(framing.eol)) return odd;
  return hasBytesAt(bytes, bytes.length - odd - mark.length, mark) ? odd + mark.length : odd;
}

function endsInLineEnd(body: Uint8Array, encoding: Encoding, { kind, eol }: Framing): boolean {
  const ends = kind === 'named' ? [eol] : detectableEnds(encoding, kind !== 'DETECT' || eol === 'CR');
  const endsIn = (end: Uint8Array): boolean => {
    // An end of two equal bytes pairs off from the left, so a third one is data.
    let run = 0;
    if (end.length === 2 && end[0] === end[1] && unitSize(encoding) === 1) while (body.at(-1 - run) === end[0]) run++;
    return run % 2 === 0 && hasBytesAt(body, body.length - end.length, end);
  };
  return body.length === 0 || ends.some((name) => endsIn(lineEndBytes(name, encoding)));
}

function recordFlaw(body: Uint8Array, framing: Framing): string | undefined {
  if (framing.kind === 'fixed' && framing.eol === 'NONE' && body.length % framing.lrecl) {
    return `The last record has only ${body.length % framing.lrecl} of ${framing.lrecl} bytes: check LRECL`;
  }
  const damage = framing.kind === 'variable' ? findDamage(body, framing.recfm) : undefined;
  if (damage === undefined) return undefined;
  return `There is no valid RDW at byte ${damage + 1}, so the rest of the file is shown as one line: check RECFM`;
}
