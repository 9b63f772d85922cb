import type { Request } from './macro';
import { ISPF_VARIABLES } from './tso/system-facts';

const VARIABLE = /&(?:&|([A-Za-z@#$][\w@#$]*)\.?)/g;

/** ISPF's scan of a statement: `&name` gives the variable's value, or nothing, and `&&` gives `&`. */
export function withVariables(text: string, { caller, macro }: Request): string {
  if (!text.includes('&')) return text;
  const valueOf = (name: string): string =>
    caller.get(name) ?? `${ISPF_VARIABLES[name.toUpperCase()]?.(macro.run) ?? ''}`;
  return text.replace(VARIABLE, (_, name?: string) => (name === undefined ? '&' : valueOf(name)));
}
