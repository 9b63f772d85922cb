// The text of a .FLIST file: one request a line, as `path|patterns|flags|note`.

import { Refusal } from '../session/message';
import type { Paths } from '../session/paths';
import { hasWildcard } from './patterns';

export interface Request {
  readonly path: string;
  /** With these, `path` is a folder and the request is for the files in it that fit them. */
  readonly patterns?: string;
  readonly forgotten?: boolean;
  readonly note?: string;
}

export interface FileList {
  /** What made the list, such as an FF command. */
  readonly remark?: string;
  readonly requests: readonly Request[];
}

const VERSION = 1;
const HEADING = /^; Greenbar file list (\d+)(?:: (.*))?$/s;
const FIELD = /(?:("(?:[^"\\]|\\.)*")|([^|]*))(?:\||$)/y;

interface Field {
  readonly text: string;
  readonly quoted: boolean;
}

function fieldsOf(line: string): Field[] {
  const fields: Field[] = [];
  // SPFLite once marked a name with a bar before it.
  FIELD.lastIndex = line.startsWith('|') ? 1 : 0;
  while (FIELD.lastIndex < line.length) {
    const [, quoted, plain = ''] = FIELD.exec(line) ?? [];
    fields.push(quoted ? { text: unquote(quoted), quoted: true } : { text: plain.trim(), quoted: false });
  }
  return fields;
}

/** Quotes around a Windows path, as Explorer copies it, do not make JSON. */
function unquote(quoted: string): string {
  try {
    if (!/^"[a-z]:\\[^\\]/i.test(quoted)) return JSON.parse(quoted) as string;
  } catch {
    // It is taken as it stands.
  }
  return quoted.slice(1, -1);
}

function requestOf(line: string, paths: Paths): Request[] {
  const [first, patterns, flags, note] = fieldsOf(line);
  if (!first?.text) return [];
  const [path, name] = [first.text, paths.name(first.text)];
  if (!first.quoted && hasWildcard(name)) return [{ path: paths.folder(path), patterns: `+${name}` }];
  if (first.quoted ? patterns?.text : name === '') return [{ path, patterns: patterns?.text || '*' }];
  return [{ path, forgotten: flags?.text.includes('F') ?? false, note: note?.text ?? '' }];
}

export function parseList(name: string, lines: readonly string[], paths: Paths): FileList {
  const [, version, remark] = HEADING.exec(lines[0] ?? '') ?? [];
  if (Number(version) > VERSION) throw new Refusal(`${name} is from a later Greenbar, and is left alone`);
  return { remark, requests: lines.flatMap((line) => (line.startsWith(';') ? [] : requestOf(line, paths))) };
}

const MISREAD = /^[\s";]|\s$|[|\p{Cc}\p{Cs}]/u;

function field(text = '', quote = false): string {
  return quote || MISREAD.test(text) ? JSON.stringify(text) : text;
}

function lineOf({ path, patterns, forgotten, note }: Request, paths: Paths): string {
  if (patterns !== undefined) return `${field(paths.join(path, ''))}|${field(patterns)}`;
  const name = paths.name(path);
  const first = field(path, name === '' || hasWildcard(name));
  return forgotten || note ? `${first}||${forgotten ? 'F' : ''}|${field(note)}` : first;
}

export function formatList({ remark, requests }: FileList, paths: Paths): string {
  const heading = `; Greenbar file list ${VERSION}${remark ? `: ${remark.replace(/\p{Cc}/gu, ' ')}` : ''}`;
  return `${heading}\n${requests.map((request) => `${lineOf(request, paths)}\n`).join('')}`;
}
