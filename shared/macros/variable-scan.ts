import type { Caller } from '../rexx/system';

const VARIABLE = /&(?:&|([\p{L}@#$][\p{L}\d@#$_]*)\.?)/gu;

/** ISPF's scan of a statement: `&name` gives the variable's value, or nothing, and `&&` gives `&`. */
export function withVariables(text: string, caller: Caller): string {
  if (!text.includes('&')) return text;
  return text.replace(VARIABLE, (_, name?: string) => (name === undefined ? '&' : (caller.get(name) ?? '')));
}
