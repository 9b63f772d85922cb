import type { StatusBox } from '../shared/screen/screen';
import { whenChanged } from './changes';
import { element } from './element';

export class StatusBar {
  readonly element = element('footer', { class: 'status', 'aria-label': 'Status' });

  readonly draw = whenChanged((boxes: readonly StatusBox[]) => {
    this.element.replaceChildren(
      ...boxes.map(({ name, text, alert }) =>
        element('span', { class: alert ? 'box alert' : 'box', title: name }, text),
      ),
    );
  });
}
