import type { Input } from '../shared/keyboard/input';
import type { StatusBox } from '../shared/screen/screen';
import { whenChanged } from './changes';
import { element } from './element';
import { fitBoxes } from './status-fit';

const WIDEST_KEPT = 16;
/** As the style sheet has them: a character in pixels, and a box's padding and rule in characters. */
const CHARACTER_WIDTH = 7.2;
const PADDING = 2.15;

export class StatusBar {
  readonly element = element('div', { class: 'status', role: 'group', 'aria-label': 'Status' });
  /** By name, in characters. A box grows but does not shrink, so its neighbours stay still as the cursor moves. */
  private readonly widths = new Map<string, number>();
  private boxes: readonly StatusBox[] = [];
  private room = Infinity;

  constructor(private readonly send: (input: Input) => void) {
    new ResizeObserver(([entry]) => {
      this.room = (entry?.contentRect.width ?? Infinity) / CHARACTER_WIDTH;
      this.draw(this.boxes);
    }).observe(this.element);
  }

  draw(boxes: readonly StatusBox[]): void {
    this.boxes = boxes;
    const widened = boxes.map((box) => this.widened(box)).filter(({ text }) => text !== '');
    this.show(fitBoxes(widened, this.room, PADDING));
  }

  private readonly show = whenChanged((boxes: readonly StatusBox[]) => {
    this.element.replaceChildren(...boxes.map((box) => this.boxFor(box)));
  });

  private widened(box: StatusBox): StatusBox {
    const width = Math.max(box.text.length, Math.min(this.widths.get(box.name) ?? 0, WIDEST_KEPT));
    this.widths.set(box.name, width);
    return { ...box, text: box.text.padEnd(width) };
  }

  private boxFor({ name, text, alert, click }: StatusBox): HTMLElement {
    const box = element('span', { class: alert ? 'box alert' : 'box', title: name }, text);
    if (click === undefined || text.trim() === '') return box;
    box.classList.add('switch');
    box.addEventListener('mousedown', ({ button }) => button === 0 && this.send({ type: 'entry', text: click }));
    return box;
  }
}
