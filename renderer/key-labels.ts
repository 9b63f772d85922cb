import type { Bindings } from '../shared/keyboard/bindings';
import type { Input } from '../shared/keyboard/input';
import { keyLabels, type KeyLabel } from '../shared/keyboard/key-labels';
import { element } from './element';

/** `F3=End` and the like, as at the foot of an ISPF screen. A click presses the key. */
export class KeyLabelBar {
  readonly element = element('div', { class: 'key-labels', role: 'group', 'aria-label': 'Keys' });
  private bindings: Bindings | undefined;
  private rows: number | undefined;
  private own: readonly KeyLabel[] | undefined;

  constructor(private readonly send: (input: Input) => void) {}

  /** `own` are those of a tab whose keys are not the keymap's. */
  draw(bindings: Bindings, rows: number, own?: readonly KeyLabel[]): void {
    if (bindings === this.bindings && rows === this.rows && own === this.own) return;
    [this.bindings, this.rows, this.own] = [bindings, rows, own];
    this.element.style.setProperty('--rows', String(rows));
    const labels = rows === 0 ? [] : (own ?? keyLabels(bindings));
    this.element.replaceChildren(...labels.map((label) => this.labelFor(label)));
  }

  private labelFor({ chord, label }: KeyLabel): HTMLElement {
    const item = element('span', {}, element('kbd', {}, chord), `=${label}`);
    item.addEventListener('click', () => this.send({ type: 'key', chord }));
    return item;
  }
}
