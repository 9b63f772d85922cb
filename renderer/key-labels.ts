import type { Bindings } from '../shared/keyboard/bindings';
import type { Input } from '../shared/keyboard/input';
import { keyLabels, type KeyLabel } from '../shared/keyboard/key-labels';
import { element } from './element';

/** `F3=End` and the like, as at the foot of an ISPF screen. A click presses the key. */
export class KeyLabelBar {
  readonly element = element('div', { class: 'key-labels', role: 'group', 'aria-label': 'Keys' });
  private bindings: Bindings | undefined;
  private rows: number | undefined;

  constructor(private readonly send: (input: Input) => void) {}

  draw(bindings: Bindings, rows: number): void {
    if (bindings === this.bindings && rows === this.rows) return;
    [this.bindings, this.rows] = [bindings, rows];
    this.element.style.setProperty('--rows', String(rows));
    this.element.replaceChildren(...(rows === 0 ? [] : keyLabels(bindings)).map((label) => this.labelFor(label)));
  }

  private labelFor({ chord, label }: KeyLabel): HTMLElement {
    const item = element('span', {}, element('kbd', {}, chord), `=${label}`);
    item.addEventListener('click', () => this.send({ type: 'key', chord }));
    return item;
  }
}
