import { partsOf, type Pattern, quantifierSource } from './pattern';

/** A repeat that can match line ends is tried across a run only if it stops within this many rounds. */
const LONGEST_CROSSING_REPEAT = 100;

/** A test to run over many lines at once. It finds something in each line that holds a match, and maybe in others. */
interface Prefilter {
  readonly source: string;
  /** Whatever it finds inside one line is a match of the pattern. */
  readonly exact: boolean;
}

function crossesLines(pattern: Pattern): boolean {
  return partsOf(pattern).some((part) => part.type === 'character' && new RegExp(part.source, 'u').test('\n'));
}

function joined(items: readonly Pattern[], separator: string): string | undefined {
  const sources = items.map(loosened);
  return sources.includes(undefined) ? undefined : sources.join(separator);
}

/** Source that matches all that the pattern does, whatever lines surround it; undefined if there is none cheap. */
function loosened(pattern: Pattern): string | undefined {
  switch (pattern.type) {
    case 'character':
      return pattern.source;
    case 'assertion':
      return pattern.inRun;
    case 'look':
    case 'keep':
      return '';
    case 'group':
      return loosened(pattern.body);
    case 'sequence':
      // Bare, so that V8 sees a plain string as one and searches for it as indexOf does.
      return joined(pattern.items, '');
    case 'choice': {
      const choices = joined(pattern.items, '|');
      return choices && `(?:${choices})`;
    }
    case 'repeat': {
      const body = loosened(pattern.body);
      if (body === undefined || (pattern.max > 1 && backtracksWidely(pattern.body))) return undefined;
      if (pattern.max > LONGEST_CROSSING_REPEAT && crossesLines(pattern.body)) return undefined;
      return `(?:${body})${quantifierSource(pattern)}`;
    }
    default:
      return undefined;
  }
}

/** Repeating such a pattern without its lookarounds, or past the end of its line, could take exponential time. */
function backtracksWidely(pattern: Pattern): boolean {
  return partsOf(pattern).some(({ type }) => type === 'repeat' || type === 'choice' || type === 'look');
}

/** The longest stretch of the pattern that can be loosened. Empty source lets every line through. */
function requiredStretch(pattern: Pattern): string {
  if (pattern.type === 'choice') return pattern.items.map(requiredStretch).join('|');
  if (pattern.type === 'group' || pattern.type === 'atomic') return requiredStretch(pattern.body);
  let longest = '';
  let stretch = '';
  for (const item of pattern.type === 'sequence' ? pattern.items : [pattern]) {
    const source = loosened(item);
    stretch = source === undefined ? '' : stretch + source;
    if (stretch.length > longest.length) longest = stretch;
  }
  return longest;
}

export function prefilterOf(pattern: Pattern): Prefilter {
  const whole = loosened(pattern);
  if (whole === undefined) return { source: requiredStretch(pattern), exact: false };
  return { source: whole, exact: !partsOf(pattern).some(({ type }) => type === 'assertion' || type === 'look') };
}
