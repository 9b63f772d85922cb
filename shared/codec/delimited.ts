// Lines that end in line-end characters.

import { End, endKindMask, mostSpareReturns, pageFlag, spareReturnShift, startsPage } from './block';
import { type ByteBuilder, hasBytesAt, hexOf, noBytes } from './bytes';
import { bytesOf, type Encoding, unitSize } from './encoding';
import { type EncodedLine, type Layout, Span } from './layout';

export type EndName = 'CRLF' | 'LF' | 'CR' | 'NL' | 'CRNL';

/** `eol` is an EndName or hex digits. */
export function lineEndBytes(eol: string, encoding: Encoding): Uint8Array {
  const { newLine } = encoding;
  const texts: Record<string, string> = { CRLF: '\r\n', LF: '\n', CR: '\r', NL: newLine, CRNL: `\r${newLine}` };
  const text = texts[eol];
  return text ? bytesOf(text, encoding) : Uint8Array.from(eol.match(/../g)!, (pair) => parseInt(pair, 16));
}

/** The ends that are recognised without being named, the longer first. */
export function detectableEnds(encoding: Encoding, loneReturns: boolean): EndName[] {
  const names: EndName[] = encoding.family === 'ebcdic' ? ['CRLF', 'CRNL', 'LF', 'NL'] : ['CRLF', 'LF'];
  return loneReturns ? [...names, 'CR'] : names;
}

/** Finds the first of some byte sequences. */
export class EndFinder {
  /** The index of the sequence that `find` last found, or -1. */
  found = -1;
  private readonly sequences: readonly Uint8Array[];
  private readonly step: number;
  private readonly lowByte: number;
  private readonly mayStart = new Uint8Array(256);

  constructor(sequences: readonly Uint8Array[], encoding: Encoding) {
    this.sequences = sequences;
    this.step = sequences.some(({ length }) => length === 1) ? 1 : unitSize(encoding);
    this.lowByte = this.step === 2 && encoding.family === 'utf16be' ? 1 : 0;
    for (const sequence of sequences) this.mayStart[sequence[this.lowByte]!] = 1;
  }

  /** Gives the length when there is none. */
  find(bytes: Uint8Array, from: number): number {
    const { mayStart, step, lowByte, sequences } = this;
    for (let at = from + lowByte; at < bytes.length; at += step) {
      if (mayStart[bytes[at]!] === 0) continue;
      for (this.found = 0; this.found < sequences.length; this.found++) {
        if (hasBytesAt(bytes, at - lowByte, sequences[this.found]!)) return at - lowByte;
      }
    }
    this.found = -1;
    return bytes.length;
  }
}

const written = new Span();

/** Reads back the line just written at `start`, to see that it is the one that was meant. */
function misreading(layout: Layout, out: ByteBuilder, start: number, data: Uint8Array): string | undefined {
  layout.read(out.bytes, start, written);
  if (written.to - written.from === data.length && written.next === out.length) return undefined;
  const column = written.to - written.from;
  // The line end was passed over, which only an odd number of bytes in UTF-16 brings about.
  if (column >= data.length) return 'holds half of a two-byte character';
  const bytes = Array.from(out.bytes.subarray(written.to, Math.max(written.next, written.to + 1)));
  return `holds X'${bytes
    .slice(0, data.length - column)
    .map((byte) => hexOf(byte))
    .join('')}', which would read back as a line end`;
}

/** EOL DETECT, where each line keeps its own end, or with `mixed` false a single named or hex end. */
export function delimitedLayout(encoding: Encoding, usual: string, mixed: boolean, lastLineEnded: boolean): Layout {
  const names = mixed ? detectableEnds(encoding, usual === 'CR') : [usual];
  const sequences = names.map((name) => lineEndBytes(name, encoding));
  const kinds: number[] = names.map((name) => (mixed ? End[name as EndName] : End.usual));
  const usualIndex = names.indexOf(usual);
  const codes = kinds.map((kind, index) => (index === usualIndex ? End.usual : kind));
  const finder = new EndFinder(sequences, encoding);
  const carriageReturn = bytesOf('\r', encoding);
  const indexOf = (end: number): number => (end && kinds.includes(end) ? kinds.indexOf(end) : usualIndex);
  const onlyLineFeeds = mixed ? names.length === 2 : usual === 'LF';

  function endOf({ data, end }: EncodedLine, next: EncodedLine | undefined): Uint8Array {
    if (!next && !lastLineEnded && data.length > 0) return noBytes;
    const index = indexOf(end);
    // A CR would join with the LF of an empty line after it.
    const joins = names[index] === 'CR' && next?.data.length === 0 && !names[indexOf(next.end)]!.startsWith('CR');
    return sequences[joins ? 0 : index]!;
  }

  const layout: Layout = {
    key: `${mixed ? 'DETECT' : 'EOL'} ${usual}`,
    lineFeeds: onlyLineFeeds ? { usual: End[usual as EndName], crlf: mixed } : undefined,
    read(bytes, at, span) {
      const to = finder.find(bytes, at);
      if (finder.found >= 0) return span.set(at, to, to + sequences[finder.found]!.length, codes[finder.found]!);
      // If a line is ever added after this one, a plain LF would swallow its CR.
      const endsInReturn = mixed && hasBytesAt(bytes, to - carriageReturn.length, carriageReturn);
      span.set(at, to, to, endsInReturn ? codes[0]! : End.usual);
    },
    write(out, line, next) {
      const start = out.length;
      out.add(line.data);
      out.add(endOf(line, next));
      return misreading(layout, out, start, line.data);
    },
  };
  return layout;
}

/** EOL AUTO, and with `loneReturns` AUTONL: printer output, with form feeds and spurious CRs. */
export function printoutLayout(
  encoding: Encoding,
  usual: EndName,
  loneReturns: boolean,
  lastLineEnded: boolean,
): Layout {
  const feeds = detectableEnds(encoding, false).filter((name) => !name.startsWith('CR'));
  const formFeed = bytesOf('\f', encoding);
  const carriageReturn = bytesOf('\r', encoding);
  const unit = carriageReturn.length;
  const feedBytes = feeds.map((name) => lineEndBytes(name, encoding));
  const finder = new EndFinder([...feedBytes, formFeed, carriageReturn], encoding);
  const endBytes = new Map<number, Uint8Array>([[End.bare, noBytes]]);
  for (const name of detectableEnds(encoding, true)) endBytes.set(End[name], lineEndBytes(name, encoding));

  function codeOf(feed: EndName | undefined, returns: number): number {
    const kind = returns === 0 ? End[feed ?? 'bare'] : End[`CR${feed ?? ''}` as EndName];
    const spare = Math.max(returns - 1, 0);
    return (kind === End[usual] ? End.usual : kind) | (spare << spareReturnShift);
  }

  function kindOf({ data, end }: EncodedLine, next: EncodedLine | undefined): number {
    const kind = endBytes.has(end & endKindMask) ? end & endKindMask : End[usual];
    const visible = data.length > 0 || startsPage(end);
    if (!next && !lastLineEnded && visible) return End.bare;
    if (kind !== End.bare && kind !== End.CR) return kind;
    if (next ? startsPage(next.end) && (visible || kind === End.CR) : kind === End.CR) return kind;
    // With no form feed after it, this end would let the next line run on.
    if (loneReturns && next?.data.length !== 0 && (kind === End.CR || usual === 'CR')) return End.CR;
    return usual === 'CR' ? End.CRLF : End[usual];
  }

  const layout: Layout = {
    key: `${loneReturns ? 'AUTONL' : 'AUTO'} ${usual}`,
    read(bytes, at, span) {
      const page = hasBytesAt(bytes, at, formFeed) ? pageFlag : 0;
      const from = page ? at + unit : at;
      span.irregular = false;
      for (let after = from; ; span.irregular = true) {
        const to = finder.find(bytes, after);
        for (after = to; hasBytesAt(bytes, after, carriageReturn);) after += unit;
        const feed = feeds[feedBytes.findIndex((sequence) => hasBytesAt(bytes, after, sequence))];
        if (!feed && !loneReturns && after < bytes.length && !hasBytesAt(bytes, after, formFeed)) continue;
        // CRs past the number that an end code can count stay in the data, where they overprint nothing.
        const returns = Math.min((after - to) / unit, mostSpareReturns + 1);
        if (after - returns * unit > to) span.irregular = true;
        return span.set(from, after - returns * unit, feed ? after + unit : after, codeOf(feed, returns) | page);
      }
    },
    write(out, line, next) {
      const start = out.length;
      const kind = kindOf(line, next);
      if (startsPage(line.end)) out.add(formFeed);
      out.add(line.data);
      const spare = kind === End.bare ? 0 : (line.end >> spareReturnShift) & mostSpareReturns;
      for (let count = 0; count < spare; count++) out.add(carriageReturn);
      out.add(endBytes.get(kind)!);
      const misread = misreading(layout, out, start, line.data);
      return misread ?? (written.irregular ? 'holds a CR, which would read back as overprinting' : undefined);
    },
  };
  return layout;
}

/** Merges what lone CRs print on top of each other. Of two different characters the first stays: a clash. */
export function overprint(line: string): { text: string; clash: boolean } {
  const columns: string[] = [];
  let clash = false;
  let column = 0;
  for (const character of line) {
    if (character === '\r') {
      column = 0;
      continue;
    }
    const under = columns[column] ?? ' ';
    if (under === ' ' || (under === '_' && character !== ' ')) columns[column] = character;
    else if (character !== under && character !== ' ' && character !== '_') clash = true;
    column++;
  }
  return { text: columns.join(''), clash };
}
