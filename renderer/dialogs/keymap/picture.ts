import type { Bindings } from '../../../shared/keyboard/bindings';
import { chordsOf, isMouse, keyCaps, type KeyCap } from '../../../shared/keyboard/layout';
import { element } from '../../element';
import { button, makeCurrent, onArrows } from '../controls';

/** The grid's columns to a key's width. */
const QUARTERS = 4;

const middle = ({ left, width }: KeyCap): number => left + width / 2;

/** The keyboard and the mouse buttons, of which one is chosen. */
export class KeyboardPicture {
  readonly element = element('div', { class: 'keyboard', role: 'radiogroup', 'aria-label': 'Keys and mouse buttons' });
  private readonly caps = new Map<KeyCap, HTMLElement>();
  private chosen: KeyCap | undefined;

  constructor(private readonly choose: (key: string) => void) {
    this.element.append(...keyCaps().map((cap) => this.capFor(cap)));
    onArrows(this.element, (right, down) => this.step(right, down));
  }

  focus(): void {
    this.element.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }

  draw(key: string, bindings: Bindings): void {
    this.chosen = Array.from(this.caps.keys()).find((cap) => cap.key === key);
    makeCurrent(this.caps.values(), this.chosen && this.caps.get(this.chosen), 'aria-checked');
    // A key that was chosen by pressing it may not be in the picture.
    if (!this.chosen) this.element.querySelector('button')?.setAttribute('tabindex', '0');
    for (const [cap, shown] of this.caps) {
      const chords = chordsOf(cap.key ?? '');
      shown.classList.toggle(
        'mapped',
        chords.some((chord) => bindings.definition(chord) !== undefined),
      );
      shown.classList.toggle(
        'own',
        chords.some((chord) => chord in bindings.user.keys),
      );
    }
  }

  private capFor(cap: KeyCap): HTMLElement {
    const { key, legend, row, left, width, height } = cap;
    const shown = key
      ? button(legend, () => this.choose(key), { role: 'radio', 'aria-label': key, title: key })
      : element('span', { 'aria-hidden': 'true' }, legend);
    if (key) this.caps.set(cap, shown);
    shown.classList.toggle('mouse', isMouse(key ?? ''));
    shown.style.gridArea = `${row + 1} / ${left * QUARTERS + 1} / span ${height} / span ${width * QUARTERS}`;
    return shown;
  }

  private step(right: number, down: number): void {
    const caps = Array.from(this.caps.keys());
    const from = this.chosen ?? caps[0];
    if (!from) return;
    const away = (cap: KeyCap): number => middle(cap) - middle(from);
    const [next] = caps
      .filter((cap) => cap.row === from.row + down && (down !== 0 || away(cap) * right > 0))
      .sort((a, b) => Math.abs(away(a)) - Math.abs(away(b)));
    if (!next?.key) return;
    this.choose(next.key);
    this.focus();
  }
}
