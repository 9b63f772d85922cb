import type { StatusBox } from '../shared/screen/screen';
import { whenChanged } from './changes';
import { element } from './element';

const WIDEST_KEPT = 16;

export class StatusBar {
  readonly element = element('footer', { class: 'status', 'aria-label': 'Status' });
  /** By name, in characters. A box grows but does not shrink, so its neighbours stay still as the cursor moves. */
  private readonly widths = new Map<string, number>();

  readonly draw = whenChanged((boxes: readonly StatusBox[]) => {
    this.element.replaceChildren(...boxes.flatMap((box) => this.boxFor(box) ?? []));
  });

  private boxFor({ name, text, alert }: StatusBox): HTMLElement | undefined {
    const width = Math.max(text.length, Math.min(this.widths.get(name) ?? 0, WIDEST_KEPT));
    this.widths.set(name, width);
    if (width === 0) return undefined;
    return element('span', { class: alert ? 'box alert' : 'box', title: name }, text.padEnd(width));
  }
}
