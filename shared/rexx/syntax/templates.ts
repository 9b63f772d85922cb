import { rexxError } from '../errors';
import type { Cursor } from './cursor';
import { literal, parseOptional } from './expressions';
import { isConstant } from './symbols';
import type { Expression, Parse, Pattern, Section, Template } from './tree';

export function parseParse(cursor: Cursor): Parse {
  const fold = cursor.takeKeyword('UPPER', 'LOWER');
  const sources = ['ARG', 'EXTERNAL', 'LINEIN', 'NUMERIC', 'PULL', 'SOURCE', 'VALUE', 'VAR', 'VERSION'] as const;
  const keyword = cursor.requireKeyword(fold ? 13 : 12, ...sources);
  let from: Parse['from'];
  if (keyword === 'VAR') from = { kind: 'variable', name: cursor.variableName() };
  else if (keyword === 'VALUE') {
    from = parseOptional(cursor, ['WITH']) ?? literal('');
    if (!cursor.takeKeyword('WITH')) throw rexxError(38, 3);
  } else from = keyword;
  return { kind: 'parse', fold, from, templates: parseTemplates(cursor) };
}

export function parseTemplates(cursor: Cursor): Template[] {
  const templates: Template[] = [];
  let sections: Section[] = [];
  for (;;) {
    const targets: string[] = [];
    while (cursor.peek()?.kind === 'symbol' && (cursor.found === '.' || !isConstant(cursor.found))) {
      targets.push(cursor.next()!.value);
    }
    const last = cursor.done;
    if (last || cursor.takeMark(',')) {
      templates.push([...sections, { targets, pattern: undefined }]);
      if (last) return templates;
      sections = [];
    } else sections.push({ targets, pattern: pattern(cursor) });
  }
}

function pattern(cursor: Cursor): Pattern {
  if (cursor.peek()?.kind === 'string') return { kind: 'string', value: literal(cursor.next()!.value) };
  if (cursor.takeMark('(')) return { kind: 'string', value: patternVariable(cursor) };
  for (const kind of ['=', '+', '-'] as const) {
    if (cursor.takeMark(kind)) {
      return { kind, value: cursor.takeMark('(') ? patternVariable(cursor) : position(cursor, 2) };
    }
  }
  return { kind: '=', value: position(cursor, 1) };
}

function position(cursor: Cursor, subcode: number): Expression {
  const { found } = cursor;
  if (cursor.next()?.kind !== 'symbol' || !/^[\d.]+(?:E[+-]?\d+)?$/.test(found)) throw rexxError(38, subcode, found);
  return literal(found);
}

function patternVariable(cursor: Cursor): Expression {
  if (cursor.peek()?.kind !== 'symbol') throw rexxError(19, 7, cursor.found);
  return { kind: 'variable', name: cursor.enclosedName() };
}
