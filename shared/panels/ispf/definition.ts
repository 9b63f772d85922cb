// A panel's sections.

import { excerpt } from '../../session/message';
import { readAttributes, traitsOf, type Attribute } from './attributes';
import { applyConditions } from './conditional-lines';
import {
  Flaw,
  NAME,
  namesIn,
  readKeywords,
  withoutComments,
  type Keywords,
  type Lookup,
  type Member,
  type SourceLine,
} from './source';
import { flattened, readStatements, wordOf, type Statement } from './statements';

export interface Section {
  readonly name: string;
  /** What follows the name on its line. */
  readonly header: SourceLine;
  readonly lines: SourceLine[];
}

export interface Definition {
  readonly sections: readonly Section[];
  readonly attributes: ReadonlyMap<string, Attribute>;
  readonly body: Section;
  /** The keywords of )BODY. */
  readonly options: Keywords;
  readonly areas: ReadonlyMap<string, Section>;
  readonly init: readonly Statement[];
  readonly reinit: readonly Statement[];
  readonly proc: readonly Statement[];
  /** The entries of )PNTS, )FIELD and )HELP, by the name of their field. */
  readonly shots: ReadonlyMap<string, Keywords>;
  readonly scrolling: ReadonlyMap<string, Keywords>;
  readonly helps: ReadonlyMap<string, Keywords>;
  /** The conditional lines whose test failed. */
  readonly dropped: readonly SourceLine[];
}

const SECTION =
  /^\)(ATTR|BODY|INIT|REINIT|PROC|END|AREA|PNTS|FIELD|HELP|PANEL|CCSID|LIST|MODEL|ABC|ABCINIT|ABCPROC|INEXIT)\b/i;

function sectionsOf(lines: readonly SourceLine[]): Section[] {
  const sections: Section[] = [{ name: '', header: { text: '', number: 1 }, lines: [] }];
  let inRexx = false;
  for (const line of lines) {
    const { text, number } = line;
    const name = SECTION.exec(text)?.[1]?.toUpperCase();
    const current = sections.at(-1);
    if (/^\s*\*(END)?REXX\b/i.test(text)) inRexx = !/ENDREXX/i.test(text);
    if (name === 'MODEL') throw new Flaw(number, ')MODEL is not supported, since there are no tables to display');
    if (name === 'INEXIT') throw new Flaw(number, ')INEXIT must be the first line');
    if (name) sections.push({ name, header: { text: text.slice(name.length + 1), number }, lines: [] });
    else if (/^\)CM\b/i.test(text)) continue;
    else if (/^\)[A-Z]/i.test(text) && !inRexx)
      throw new Flaw(number, `${excerpt(text.split(' ')[0] ?? '')} is not a section`);
    else current?.lines.push(line);
    if (name === 'END') break;
  }
  return sections;
}

/** An entry starts at FIELD( and may go on over several lines. */
function entriesOf(lines: readonly SourceLine[]): Map<string, Keywords> {
  const entries = new Map<string, Map<string, string>>();
  let latest: Map<string, string> | undefined;
  for (const { text, number } of lines) {
    for (const part of withoutComments(text).split(/(?=\bFIELD *\()/i)) {
      const keywords = readKeywords({ text: part, number });
      const name = keywords.get('FIELD');
      if (name !== undefined) entries.set(name.toUpperCase(), (latest = keywords));
      else for (const [keyword, value] of keywords) latest?.set(keyword, value);
    }
  }
  return entries;
}

export function readDefinition(member: Member, valueOf: Lookup): Definition {
  const { kept, dropped } = applyConditions(member.lines, valueOf);
  const sections = sectionsOf(kept);
  const all = (name: string): Section[] => sections.filter((section) => section.name === name);
  const linesOf = (name: string): SourceLine[] => all(name).flatMap(({ lines }) => lines);
  // A panel with no attributes of its own may leave out the line )BODY.
  const [body] = [...all('BODY'), ...all('').filter(({ lines }) => lines.some(({ text }) => /^ *[%+_]/.test(text)))];
  if (!body) throw new Flaw(kept.at(-1)?.number ?? 1, 'The panel has no )BODY');
  const options = readKeywords(body.header);
  const [attr] = all('ATTR');
  const defaults = options.get('DEFAULT') ?? (attr && readKeywords(attr.header).get('DEFAULT')) ?? '%+_';
  const unheaded = attr || body.name === '' ? [] : linesOf('').filter(({ text }) => /\bTYPE *\(/i.test(text));
  const areaName = ({ header }: Section): string => /[^\s,]*/.exec(header.text.trim().toUpperCase())?.[0] ?? '';
  return {
    sections,
    attributes: readAttributes(defaults, [...unheaded, ...linesOf('ATTR')]),
    body,
    options,
    areas: new Map(all('AREA').map((section) => [areaName(section), section])),
    init: readStatements(linesOf('INIT')),
    reinit: readStatements(linesOf('REINIT')),
    proc: readStatements(linesOf('PROC')),
    shots: entriesOf(linesOf('PNTS')),
    scrolling: entriesOf(linesOf('FIELD')),
    helps: entriesOf(linesOf('HELP')),
    dropped,
  };
}

/** The names of its fields, and of the variables that its text and statements mention. */
export function variablesOf({ sections, attributes, init }: Definition): string[] {
  const isField = (character: string): boolean =>
    traitsOf([attributes.get(character)?.keywords], () => '').type !== 'TEXT';
  const parted = (text: string): string =>
    Array.from(text, (it) => (attributes.has(it) ? (isField(it) ? ' &' : ' ') : it)).join('');
  const texts = sections.flatMap(({ name, lines }) =>
    lines.map(({ text }) => (name === 'BODY' || name === 'AREA' ? parted(text) : text)),
  );
  const mentioned = Array.from(texts.join(' ').matchAll(new RegExp(`&(${NAME})`, 'g')), ([, name = '']) => name);
  const zvars = flattened(init).flatMap((it) =>
    it.kind === 'assign' && wordOf(it.target) === '.ZVARS' ? (it.value?.text ?? []) : [],
  );
  return [...new Set(namesIn([...mentioned, ...zvars].join(' ')))].filter((name) => name !== 'Z');
}
