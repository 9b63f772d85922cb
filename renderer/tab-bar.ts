import type { Input } from '../shared/keyboard/input';
import type { TabLabel } from '../shared/screen/screen';
import { whenChanged } from './changes';
import { element } from './element';

export class TabBar {
  readonly element = element('div', { class: 'tabs', role: 'tablist', 'aria-label': 'Open files' });

  constructor(private readonly send: (input: Input) => void) {
    this.element.addEventListener('wheel', ({ deltaY }) => (this.element.scrollLeft += deltaY), { passive: true });
  }

  readonly draw = whenChanged((labels: readonly TabLabel[]) => {
    this.element.replaceChildren(...labels.map((label, index) => this.tabFor(label, index)));
    this.element.querySelector('[aria-selected=true]')?.scrollIntoView({ inline: 'nearest', block: 'nearest' });
  });

  private tabFor({ title, detail, active, modified, readOnly }: TabLabel, index: number): HTMLElement {
    const name = [title, modified && 'modified', readOnly && 'read-only'].filter(Boolean).join(', ');
    const cross = element('span', { class: 'close', title: 'Close', 'aria-hidden': 'true' });
    const tab = element(
      'div',
      { class: 'tab', role: 'tab', title: detail, 'aria-label': name, 'aria-selected': String(active) },
      element('span', { class: 'name' }, title),
      cross,
    );
    tab.classList.toggle('modified', modified);
    tab.classList.toggle('read-only', readOnly);

    const close = (): void => this.send({ type: 'tab', action: 'close', index });
    tab.addEventListener('mousedown', ({ button, target }) => {
      if (button === 0 && target !== cross) this.send({ type: 'tab', action: 'select', index });
    });
    cross.addEventListener('click', close);
    // The right button closes a tab in SPFLite, the middle one nearly everywhere else.
    tab.addEventListener('auxclick', ({ button }) => {
      if (button <= 2) close();
    });
    return tab;
  }
}
