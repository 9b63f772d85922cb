// File patterns: masks with ? and *, which are separated by semicolons and exclude when they start with a minus sign.

import { excerpt, Refusal } from '../session/message';

export type NameTest = (name: string) => boolean;

export function hasWildcard(text: string): boolean {
  return /[*?]/.test(text);
}

/** Letter case is ignored. As on Windows, `*.*` also takes names that have no period. */
export function maskTest(mask: string): NameTest {
  if (/^\*+(\.\*+)?$/.test(mask)) return () => true;
  const [first, ...rest] = mask
    .split(/\*+/)
    .map((piece) => piece.replace(/[$()+./[\\\]^{|}]/g, '\\$&').replaceAll('?', '.'));
  const last = rest.pop();
  // Each piece between two stars takes its first place for good, so that no mask backtracks for long.
  const middle = rest.map((piece, i) => `(?=(?<p${i}>.*?${piece}))\\k<p${i}>`).join('');
  const regExp = new RegExp(`^${first}${middle}${last === undefined ? '' : `.*${last}`}$`, 'isu');
  return (name) => regExp.test(name);
}

interface Rule {
  readonly includes: boolean;
  readonly test: NameTest;
}

type Variables = Pick<Map<string, string>, 'get'>;

function rulesOf(patterns: string, variables: Variables | undefined): Rule[] {
  const masks = patterns.split(';').map((mask) => mask.trim());
  return masks.filter(Boolean).flatMap((signed) => {
    const [includes, mask] = [!signed.startsWith('-'), signed.replace(/^[+-]/, '')];
    if (!variables || !mask.startsWith('=')) return [{ includes, test: maskTest(mask) }];
    const value = variables.get(mask.slice(1));
    if (value === undefined) throw new Refusal(`${excerpt(mask.slice(1))} is not a SET variable`);
    return [{ includes, test: patternTest(value) }];
  });
}

/** The last mask that fits a name decides. `=name` stands for the patterns in a SET variable. */
export function patternTest(patterns: string, variables?: Variables): NameTest {
  const rules = rulesOf(patterns, variables);
  const otherwise = rules[0]?.includes !== true;
  rules.reverse();
  return (name) => rules.find(({ test }) => test(name))?.includes ?? otherwise;
}
