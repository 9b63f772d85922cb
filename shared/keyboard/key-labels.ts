import type { Bindings } from './bindings';
import { isMouse } from './layout';

export interface KeyLabel {
  readonly chord: string;
  readonly label: string;
}

/** The keys whose macros start with a `<label>`: plain keys first, and F2 before F10. */
export function keyLabels(bindings: Bindings): KeyLabel[] {
  const order = (chord: string): string =>
    `${chord.split('+').length}${chord.replace(/\d+$/, (n) => n.padStart(2, '0'))}`;
  return bindings.mapped
    .flatMap(([chord, definition]) => {
      const label = /^\s*<([^<>]*)>/.exec(definition)?.[1]?.trim();
      return label && !isMouse(chord) ? { chord, label } : [];
    })
    .sort((a, b) => (order(a.chord) < order(b.chord) ? -1 : 1));
}
