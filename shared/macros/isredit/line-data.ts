// The data of LINE and its kin: strings, variables, templates and other lines, merged by +.

import { excerpt, Refusal } from '../../session/message';
import { characterCount, padToLength, sliceColumns, spliceColumns } from '../../text/columns';
import { Failed } from '../return-codes';
import { lineOf, wholeNumber, type Call } from './statement';

const WIDEST_TEMPLATE = 1_000_000;

/** One term, and the + or the end that follows it. */
const TERM =
  /\s*(?:(['"])(?<quoted>.*?)\1|\(\s*(?<variable>[^()\s]+)\s*\)|<(?<template>(?:'[^']*'|"[^"]*"|[^>])*)>|(?<keyword>LINE|MASKLINE|TABSLINE)(?:\s+(?<pointer>[^\s+]+))?|(?<simple>[^\s,'"][^\s,]*))\s*(?:\+|$)/isy;
const TEMPLATE_ITEM = /(['"])(.*?)\1(?=[\s,]|$)|\(([^()]*)\)|[^\s,]+/gs;

function variable({ caller }: Call, name: string): string {
  const value = caller.get(name);
  if (value === undefined) throw new Failed(8, `The variable ${name.toUpperCase()} has no value`);
  return value;
}

function merged(under: string, over: string): string {
  const characters = Array.from(padToLength(under, characterCount(over)));
  Array.from(over).forEach((character, i) => character !== ' ' && (characters[i] = character));
  return characters.join('');
}

function template(call: Call, text: string): string {
  const items = Array.from(text.matchAll(TEMPLATE_ITEM)).flatMap(([raw, , quoted, names]) =>
    names === undefined ? [quoted ?? raw] : (names.match(/[^\s,]+/g) ?? []).map((name) => variable(call, name)),
  );
  if (items.length % 2 !== 0) throw new Refusal('A template takes pairs of a column and a text');
  let line = '';
  for (let i = 0; i < items.length; i += 2) {
    const [column, piece] = [wholeNumber(items[i]?.trim() ?? ''), items[i + 1] ?? ''];
    if (column < 1 || column > WIDEST_TEMPLATE) throw new Refusal(`There is no column ${column}`);
    line = spliceColumns(line, column, characterCount(piece), piece);
  }
  return line;
}

/** A line less its sequence number. */
export function dataOfLine({ editing }: Call, number: number): string {
  const { text } = editing.lines.line(number);
  return editing.sequenceField ? sliceColumns(text, 1, editing.width) : text;
}

function termOf(call: Call, parts: Record<string, string | undefined>, own: string | undefined): string {
  const { options } = call.editing.edit;
  const keyword = parts.keyword?.toUpperCase();
  if (keyword === 'LINE') return dataOfLine(call, lineOf(call, parts.pointer ?? own));
  if (keyword) return keyword === 'MASKLINE' ? options.maskLine : options.tabsLine;
  if (parts.variable !== undefined) return variable(call, parts.variable);
  return parts.template === undefined ? (parts.quoted ?? parts.simple ?? '') : template(call, parts.template);
}

/** `own` is the pointer that a bare LINE stands for. */
export function dataOf(call: Call, text: string, own?: string): string {
  const { length } = text.trimEnd();
  let data: string | undefined;
  for (let at = 0; at < length;) {
    TERM.lastIndex = at;
    const parts = TERM.exec(text)?.groups;
    if (!parts) throw new Refusal(`${excerpt(text.slice(at).trim())} is not one string; put it in quotes`);
    at = TERM.lastIndex;
    const term = termOf(call, parts, own);
    data = data === undefined ? term : merged(data, term);
  }
  return data ?? '';
}
