// What a profile asks for, and what that comes to for one file.

import { noBytes } from './bytes';
import { delimitedLayout, detectableEnds, type EndName, lineEndBytes, printoutLayout } from './delimited';
import { canonicalEncoding, type Encoding, encodingNamed, type SourceTables, unitSize } from './encoding';
import { CodecError } from './errors';
import type { Layout } from './layout';
import { fixedLayout, type VariableFormat, variableLayout } from './records';

export { type SourceTables, tableFileName } from './encoding';
export { CodecError } from './errors';

export type Platform = 'linux' | 'darwin' | 'win32';

export interface FormatSettings {
  /** AUTO, or what `canonicalSource` gives. */
  readonly source: string;
  /** DETECT, or what `canonicalEol` gives. */
  readonly eol: string;
  readonly recfm: 'U' | 'F' | 'V' | 'VBI' | 'VLI';
  /** 0 is no limit. */
  readonly lrecl: number;
  readonly xtabs: number;
  readonly preserve: 'ON' | 'OFF' | 'C';
}

export const factoryFormatSettings: FormatSettings = {
  source: 'AUTO',
  eol: 'DETECT',
  recfm: 'U',
  lrecl: 0,
  xtabs: 0,
  preserve: 'ON',
};

/** `eol` is the line end that a new line gets: a name, hex digits, or NONE. */
export type Framing =
  | { readonly kind: 'DETECT' | 'AUTO' | 'AUTONL'; readonly eol: EndName }
  | { readonly kind: 'named'; readonly eol: string }
  | { readonly kind: 'fixed'; readonly eol: string; readonly lrecl: number }
  | { readonly kind: 'variable'; readonly eol: 'NONE'; readonly recfm: VariableFormat };

export interface FileFormat {
  readonly encoding: Encoding;
  /** For the status bar: CRLF, LF, CR, NL, AUTO, AUTONL, NONE or hex digits. */
  readonly lineEndName: string;
  readonly bom: boolean;
  readonly framing: Framing;
  /** False when the last line lacks its line end, its padding or a sound RDW. */
  readonly lastLineEnded: boolean;
  /** What follows the last line: a final X'1A', or the odd byte of a UTF-16 file. */
  readonly trailer: Uint8Array;
  /** What it was found or chosen under. */
  readonly settings: FormatSettings;
  readonly platform: Platform;
}

/** A name that is not built in is taken for a user's table: `encodingNamed` tells whether that is sound. */
export function canonicalSource(typed: string): string {
  return canonicalEncoding(typed);
}

export function canonicalEol(typed: string): string {
  const eol = typed.toUpperCase().replace(/^X'([0-9A-F]+)'$/, '$1');
  if (/^(DETECT|CRLF|CR|LF|NL|AUTO|AUTONL|NONE|([0-9A-F]{2}){1,2})$/.test(eol)) return eol;
  throw new CodecError(`EOL takes DETECT, CRLF, CR, LF, NL, AUTO, AUTONL, NONE, or 2 or 4 hex digits, not ${typed}`);
}

/** Why these settings don't yet say where a line ends. They are typed one at a time, so a file still opens. */
export function missingLrecl({ eol, recfm, lrecl }: FormatSettings): string | undefined {
  if (lrecl > 0 || recfm.startsWith('V')) return undefined;
  if (recfm === 'F') return 'RECFM F needs an LRECL above 0';
  return eol === 'NONE' ? 'EOL NONE needs an LRECL above 0, or RECFM V' : undefined;
}

export function defaultEnd(encoding: Encoding, platform: Platform): EndName {
  return encoding.family === 'ebcdic' ? 'NL' : platform === 'win32' ? 'CRLF' : 'LF';
}

/** What the settings leave open, and a file's bytes or its earlier format must tell. */
export interface Evidence {
  usualEnd(loneReturns: boolean): EndName;
  /** Under EOL DETECT with an LRECL: the file is bare records. */
  isUndelimited(): boolean;
  /** Every record has the LRECL and this end. */
  isEvenlyEnded(eol: string): boolean;
}

export function chooseFraming(settings: FormatSettings, encoding: Encoding, evidence: Evidence): Framing {
  const { recfm, lrecl } = settings;
  const eol = settings.eol === 'NONE' && lrecl === 0 ? 'DETECT' : settings.eol;
  if (recfm !== 'U' && recfm !== 'F') return { kind: 'variable', eol: 'NONE', recfm };
  if (eol === 'AUTO' || eol === 'AUTONL') return { kind: eol, eol: evidence.usualEnd(eol === 'AUTONL') };
  if (eol === 'NONE') return { kind: 'fixed', eol, lrecl };
  if (recfm === 'F' && lrecl > 0 && encoding.family === 'ebcdic') {
    const ends = eol === 'DETECT' ? detectableEnds(encoding, false) : [eol];
    const even = ends.find((end) => evidence.isEvenlyEnded(end));
    if (even) return { kind: 'fixed', eol: even, lrecl };
  }
  if (eol !== 'DETECT') return { kind: 'named', eol };
  if (lrecl > 0 && evidence.isUndelimited()) return { kind: 'fixed', eol: 'NONE', lrecl };
  return { kind: 'DETECT', eol: evidence.usualEnd(true) };
}

export function lineEndNameOf({ kind, eol }: Framing): string {
  return kind === 'AUTO' || kind === 'AUTONL' ? kind : eol;
}

export function layoutOf({ framing, encoding, lastLineEnded }: FileFormat): Layout {
  switch (framing.kind) {
    case 'DETECT':
    case 'named':
      return delimitedLayout(encoding, framing.eol, framing.kind === 'DETECT', lastLineEnded);
    case 'AUTO':
    case 'AUTONL':
      return printoutLayout(encoding, framing.eol, framing.kind === 'AUTONL', lastLineEnded);
    case 'fixed': {
      const separator = framing.eol === 'NONE' ? noBytes : lineEndBytes(framing.eol, encoding);
      return fixedLayout(encoding, framing.lrecl, separator, !lastLineEnded);
    }
    case 'variable':
      return variableLayout(framing.recfm, !lastLineEnded);
  }
}

export function hasRecords({ kind }: Framing): boolean {
  return kind === 'fixed' || kind === 'variable';
}

export function newFileFormat(settings: FormatSettings, platform: Platform, tables?: SourceTables): FileFormat {
  const encoding = encodingNamed(settings.source === 'AUTO' ? 'UTF8' : settings.source, tables);
  return chooseFormat(settings, encoding, platform);
}

/** The format in which to write a loaded text under other settings. AUTO and DETECT keep what the file has. */
export function changeFormat(format: FileFormat, settings: FormatSettings, tables?: SourceTables): FileFormat {
  const encoding = settings.source === 'AUTO' ? format.encoding : encodingNamed(settings.source, tables);
  const sameEncoding = encoding === format.encoding;
  const sameFraming = (['eol', 'recfm', 'lrecl'] as const).every((key) => settings[key] === format.settings[key]);
  if (sameEncoding && sameFraming) return { ...format, settings };
  const chosen = chooseFormat(settings, encoding, format.platform, format);
  const bothDelimited = !hasRecords(chosen.framing) && !hasRecords(format.framing);
  const sameRecords = JSON.stringify(chosen.framing) === JSON.stringify(format.framing);
  return {
    ...chosen,
    bom: sameEncoding && (bothDelimited || sameRecords) ? format.bom : chosen.bom,
    lastLineEnded: bothDelimited || sameRecords ? format.lastLineEnded : true,
    trailer: sameEncoding && bothDelimited ? format.trailer : noBytes,
  };
}

function chooseFormat(settings: FormatSettings, encoding: Encoding, platform: Platform, old?: FileFormat): FileFormat {
  const ebcdic = encoding.family === 'ebcdic';
  const wasBare = old?.framing.kind === 'fixed' && old.framing.eol === 'NONE';
  const framing = chooseFraming(settings, encoding, {
    usualEnd: (loneReturns) =>
      detectableEnds(encoding, loneReturns).find((end) => end === old?.framing.eol) ?? defaultEnd(encoding, platform),
    isUndelimited: () => (settings.recfm === 'F' ? ebcdic || wasBare : ebcdic && wasBare),
    isEvenlyEnded: (eol) => settings.eol !== 'DETECT' || (old?.framing.kind === 'fixed' && old.framing.eol === eol),
  });
  const bom = unitSize(encoding) === 2 && !hasRecords(framing);
  const lineEndName = lineEndNameOf(framing);
  return { encoding, lineEndName, bom, framing, lastLineEnded: true, trailer: noBytes, settings, platform };
}
