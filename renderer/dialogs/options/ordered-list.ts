import type { SettingRow } from '../../../shared/options/pages';
import { spellValue } from '../../../shared/options/values';
import { element } from '../../element';
import { button, checkbox } from '../controls';
import type { Change, Control } from './control';

/** Names to tick and to put in order. */
export function orderedList({ setting, label, list = {} }: SettingRow, change: Change): Control {
  const area = element('ol', { class: 'ordered', 'aria-label': label });
  let order = Object.keys(list);
  area.style.setProperty('--longest', `${Math.max(...order.map(({ length }) => length))}ch`);
  let stored: string | undefined;

  const store = (): void => {
    const text = (stored = order.filter((name) => items.get(name)?.box.checked).join(','));
    void change(() => ({ [setting]: text }));
  };
  const arrange = (): void => {
    const focused = document.activeElement;
    area.replaceChildren(...order.flatMap((name) => items.get(name)?.item ?? []));
    if (focused instanceof HTMLElement) focused.focus();
  };
  const move = (name: string, step: number): void => {
    const to = Math.max(0, order.indexOf(name) + step);
    order = order.filter((other) => other !== name);
    order.splice(to, 0, name);
    arrange();
    store();
  };
  const itemFor = (name: string): { item: HTMLElement; box: HTMLInputElement } => {
    const box = checkbox(name, store);
    const item = element(
      'li',
      {},
      element('label', {}, box, element('code', {}, name), list[name] ?? ''),
      button('↑', () => move(name, -1), { 'aria-label': `Move ${name} earlier` }),
      button('↓', () => move(name, 1), { 'aria-label': `Move ${name} later` }),
    );
    return { item, box };
  };
  const items = new Map(order.map((name) => [name, itemFor(name)]));

  return {
    element: area,
    draw(settings) {
      const text = spellValue(settings[setting]);
      // An item that is unticked stays where it is, under the pointer.
      if (text === stored || area.contains(document.activeElement)) return;
      const chosen = (stored = text).split(',').filter((name) => items.has(name));
      order = Array.from(new Set([...chosen, ...Object.keys(list)]));
      for (const [name, { box }] of items) box.checked = chosen.includes(name);
      arrange();
    },
  };
}
