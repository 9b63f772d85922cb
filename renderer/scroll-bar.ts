import type { Input } from '../shared/keyboard/input';
import type { Screen } from '../shared/screen/screen';
import { whenChanged } from './changes';
import { element } from './element';

type Scroll = Screen['scroll'];

/** Drawn by us, since a browser's own can't span millions of rows. The keyboard has the scroll commands instead. */
export class ScrollBar {
  private readonly thumb = element('div', { class: 'thumb' });
  readonly element = element('div', { class: 'scroll-bar', 'aria-hidden': 'true' }, this.thumb);
  private scroll: Scroll = { top: 0, shown: 0, total: 0 };

  constructor(private readonly send: (input: Input) => void) {
    this.element.addEventListener('pointerdown', (event) => {
      if (event.button !== 0) return;
      if (event.target === this.thumb) this.dragThumb(event);
      else this.pageTowards(event.clientY);
    });
  }

  readonly draw = whenChanged((scroll: Scroll) => {
    this.scroll = scroll;
    const { top, shown, total } = scroll;
    const place = Math.min(1, top / Math.max(1, total - shown)) * 100;
    this.thumb.hidden = top === 0 && total <= shown;
    this.thumb.style.height = `${(shown / Math.max(total, top + shown, 1)) * 100}%`;
    this.thumb.style.top = `${place}%`;
    this.thumb.style.transform = `translateY(${-place}%)`;
  });

  private pageTowards(y: number): void {
    const { top, shown } = this.scroll;
    if (y < this.thumb.getBoundingClientRect().top) this.scrollTo(top - shown);
    else if (top < this.lastTop()) this.scrollTo(top + shown);
  }

  private dragThumb(press: PointerEvent): void {
    const track = this.element.getBoundingClientRect();
    const thumb = this.thumb.getBoundingClientRect();
    const travel = Math.max(1, track.height - thumb.height);
    this.thumb.setPointerCapture(press.pointerId);
    this.thumb.onpointermove = ({ clientY }) =>
      this.scrollTo(((thumb.top - track.top + clientY - press.clientY) / travel) * this.lastTop());
    this.thumb.onlostpointercapture = () => (this.thumb.onpointermove = null);
  }

  private lastTop(): number {
    return Math.max(0, this.scroll.total - this.scroll.shown);
  }

  private scrollTo(top: number): void {
    this.send({ type: 'scroll', top: Math.max(0, Math.min(Math.round(top), this.lastTop())) });
  }
}
