import type { Input } from '../shared/keyboard/input';
import type { TabLabel } from '../shared/screen/screen';
import { whenChanged } from './changes';
import { element } from './element';

/** In pixels: how far the pointer goes before a press is a drag, and how far the bar scrolls when it passes an end. */
const DRAG_DISTANCE = 6;
const EDGE_SCROLL = 24;

export class TabBar {
  readonly element = element('div', { class: 'tabs', role: 'tablist', 'aria-label': 'Open files' });

  constructor(private readonly send: (input: Input) => void) {
    this.element.addEventListener('wheel', ({ deltaY }) => (this.element.scrollLeft += deltaY), { passive: true });
    new ResizeObserver(() => this.showActive()).observe(this.element);
  }

  readonly draw = whenChanged((labels: readonly TabLabel[]) => {
    this.element.replaceChildren(...labels.map((label, index) => this.tabFor(label, index)));
    this.showActive();
  });

  private showActive(): void {
    this.element.querySelector('[aria-selected=true]')?.scrollIntoView({ inline: 'nearest', block: 'nearest' });
  }

  /** The index of the tab under the pointer, or of the one at that end. */
  private indexAt(x: number): number {
    const tabs = Array.from(this.element.children);
    const index = tabs.findIndex((tab) => x < tab.getBoundingClientRect().right);
    return index < 0 ? tabs.length - 1 : index;
  }

  private markDrop(from: number, to: number): void {
    Array.from(this.element.children).forEach((tab, index) => {
      tab.classList.toggle('drop-before', index === to && to < from);
      tab.classList.toggle('drop-after', index === to && to > from);
    });
  }

  /** The press selects the tab, which draws the bar anew, so the drag is followed on the window. */
  private followDrag(index: number, startX: number): void {
    const listening = new AbortController();
    let to = index;
    const move = ({ clientX }: MouseEvent): void => {
      const { left, right } = this.element.getBoundingClientRect();
      if (clientX < left + EDGE_SCROLL) this.element.scrollLeft -= EDGE_SCROLL;
      if (clientX > right - EDGE_SCROLL) this.element.scrollLeft += EDGE_SCROLL;
      to = Math.abs(clientX - startX) < DRAG_DISTANCE ? index : this.indexAt(clientX);
      this.markDrop(index, to);
    };
    const drop = (): void => {
      listening.abort();
      this.markDrop(index, index);
      if (to !== index) this.send({ type: 'moveTab', index, to });
    };
    window.addEventListener('mousemove', move, { signal: listening.signal });
    window.addEventListener('mouseup', drop, { signal: listening.signal });
  }

  private tabFor({ title, detail, active, modified, readOnly, permanent }: TabLabel, index: number): HTMLElement {
    const name = [title, modified && 'modified', readOnly && 'read-only'].filter(Boolean).join(', ');
    const cross = element('span', { class: 'close', title: 'Close', 'aria-hidden': 'true' });
    const tab = element(
      'div',
      { class: 'tab', role: 'tab', title: detail, 'aria-label': name, 'aria-selected': String(active) },
      element('span', { class: 'name' }, title),
      ...(permanent ? [] : [cross]),
    );
    tab.classList.toggle('modified', modified);
    tab.classList.toggle('read-only', readOnly);

    const close = (): void => this.send({ type: 'tab', action: 'close', index });
    tab.addEventListener('mousedown', ({ button, target, clientX }) => {
      if (button !== 0 || target === cross) return;
      this.send({ type: 'tab', action: 'select', index });
      this.followDrag(index, clientX);
    });
    cross.addEventListener('click', close);
    // The right button closes a tab in SPFLite, the middle one nearly everywhere else.
    tab.addEventListener('auxclick', ({ button }) => {
      if (button <= 2) close();
    });
    return tab;
  }
}
