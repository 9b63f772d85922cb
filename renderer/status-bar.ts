import type { Input } from '../shared/keyboard/input';
import type { StatusBox } from '../shared/screen/screen';
import type { Tab } from '../shared/session/tab';
import { element } from './element';
import { fitBoxes, steadied } from './status-fit';

/** As the style sheet has them: a character in pixels, and a box's padding and rule in characters. */
const CHARACTER_WIDTH = 7.2;
const PADDING = 2.15;

export class StatusBar {
  readonly element = element('div', { class: 'status', role: 'group', 'aria-label': 'Status' });
  private boxes: readonly StatusBox[] = [];
  private shown: readonly string[] = [];
  private room = Infinity;

  constructor(private readonly send: (input: Input) => void) {
    new ResizeObserver(([entry]) => {
      this.room = (entry?.contentRect.width ?? Infinity) / CHARACTER_WIDTH;
      this.show(fitBoxes(this.boxes, this.room, PADDING));
    }).observe(this.element);
  }

  draw(boxes: readonly StatusBox[], tab: Tab): void {
    this.boxes = steadied(boxes, tab);
    this.show(fitBoxes(this.boxes, this.room, PADDING));
  }

  /** A key changes a box or two, and the others stay as they are. */
  private show(boxes: readonly StatusBox[]): void {
    const { children } = this.element;
    while (children.length > boxes.length) children[boxes.length]?.remove();
    this.shown = boxes.map((box, i) => {
      const wanted = JSON.stringify(box);
      if (!children[i]) this.element.append(this.boxFor(box));
      else if (wanted !== this.shown[i]) children[i].replaceWith(this.boxFor(box));
      return wanted;
    });
  }

  private boxFor({ name, text, alert, click }: StatusBox): HTMLElement {
    const box = element('span', { class: alert ? 'box alert' : 'box', title: name }, text);
    if (click === undefined || text.trim() === '') return box;
    box.classList.add('switch');
    box.addEventListener('mousedown', ({ button }) => button === 0 && this.send({ type: 'entry', text: click }));
    return box;
  }
}
