// ASA carriage control: column 1 acts before its line is printed.

/** The blank lines that a code puts before its line. `1` starts a page, and `+` prints over the line before. */
export const SKIPS: Readonly<Record<string, number>> = { '0': 1, '-': 2 };

export interface Struck {
  readonly text: string;
  /** Beside the text, as pens are: `b` for each unit that is bold, and `u` for each that is underlined. */
  readonly strikes?: string | undefined;
}

/** A character struck twice is bold, one struck with `_` is underlined, and any other shows only on a blank. */
export function overprint(under: Struck, over: string): Struck {
  const [lower, upper] = [Array.from(under.text), Array.from(over)];
  let [text, strikes, offset] = ['', '', 0];
  for (let i = 0; i < Math.max(lower.length, upper.length); i++) {
    const [a, b] = [lower[i] ?? ' ', upper[i] ?? ' '];
    const shown = a === ' ' || (a === '_' && b !== ' ') ? b : a;
    const isTwice = a !== ' ' && b !== ' ';
    const strike = isTwice && a === b ? 'b' : isTwice && (a === '_' || b === '_') ? 'u' : under.strikes?.[offset];
    text += shown;
    strikes += (strike ?? ' ').repeat(shown.length);
    offset += a.length;
  }
  return { text, strikes: strikes.trimEnd() || undefined };
}
