// The operands of TSO and ISPEXEC: words, and keywords with a value in parentheses.

import { excerpt, Refusal } from '../session/message';

export interface KeywordOperand {
  /** As typed, with its value. */
  readonly raw: string;
  /** In capitals; empty for a list in parentheses that stands alone. */
  readonly name: string;
  readonly value: string | undefined;
}

/** Cuts at the blanks and commas that are outside quotes and parentheses. A last parenthesis may be left out. */
export function splitOperands(text: string): string[] {
  const parts: string[] = [];
  let [start, depth, quoted] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === "'") quoted = !quoted;
    else if (quoted) continue;
    else if (character === '(') depth++;
    else if (character === ')') depth--;
    else if (depth <= 0 && /[\s,]/.test(character)) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  if (quoted && depth > 0) throw new Refusal(`${excerpt(text.slice(start))} has no closing quote`);
  return [...parts, text.slice(start)].filter(Boolean);
}

export function keywordOperands(text: string): KeywordOperand[] {
  return splitOperands(text).map((raw) => {
    const [, name = raw, value] = /^([^('"]*)\((.*?)\)?$/s.exec(raw) ?? [];
    return { raw, name: name.toUpperCase(), value: value?.trim() };
  });
}

/** The operand that has one of these names, which have blanks between them. */
export function operandNamed(operands: readonly KeywordOperand[], names: string): KeywordOperand | undefined {
  const spellings = names.split(' ');
  return operands.find(({ name }) => spellings.includes(name));
}

/** A command's name in capitals, and the rest. */
export function splitVerb(command: string): [verb: string, operands: string] {
  const [head = '', verb = ''] = /^\s*([^\s(,]*)\s*/.exec(command) ?? [];
  return [verb.toUpperCase(), command.slice(head.length).trimEnd()];
}
