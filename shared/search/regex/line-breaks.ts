import { assertion, LINE_END, LINE_START, literal, noneOf, oneOf, type Pattern, sequence } from '../pattern';
import { VERTICAL_SPACE } from './classes';

/** What `(*CR)` and its like name as a newline. It matters in records, which can hold such characters as data. */
export type Newline = 'CR' | 'LF' | 'CRLF' | 'ANYCRLF' | 'ANY';

const SINGLE_BREAKS = { CR: '\\r', LF: '\\n', CRLF: '', ANYCRLF: '\\r\\n', ANY: VERTICAL_SPACE };

function breakSource(newline: Newline): string {
  const single = `[${SINGLE_BREAKS[newline]}]`;
  return newline === 'CR' || newline === 'LF' ? single : `(?:\\r\\n|${single})`;
}

/** `.` and `\N` */
export function notNewline(newline: Newline): Pattern {
  return newline === 'CRLF' ? sequence([assertion('(?!\\r\\n)'), noneOf('')]) : noneOf(SINGLE_BREAKS[newline]);
}

/** `\R` */
export function lineBreak(newline: Newline): Pattern {
  const pair = sequence([literal('\r', false), literal('\n', false)]);
  return { type: 'atomic', body: { type: 'choice', items: [pair, oneOf(SINGLE_BREAKS[newline])] } };
}

/** `^` */
export function startAnchor(newline: Newline, multiline: boolean): Pattern {
  if (!multiline) return LINE_START;
  return assertion(`(?:^|(?<=${breakSource(newline)})(?!$))`);
}

/** `$` and `\Z` */
export function endAnchor(newline: Newline, multiline: boolean): Pattern {
  const source = `(?=$|${breakSource(newline)}${multiline ? '' : '$'})`;
  return newline === 'LF' ? { ...LINE_END, source } : assertion(source);
}
