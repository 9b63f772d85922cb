import type { Primitive } from '../../../shared/keyboard/primitive';
import { element } from '../../element';
import { button } from '../controls';

const ARGUMENTS = { count: '/n', clipboard: '/name', colour: '/colour' };

/** The primitives, to search and to put into a macro. */
export function primitiveList(primitives: readonly Primitive[], insert: (text: string) => void): HTMLElement {
  const search = element('input', { type: 'text', 'aria-label': 'Find a primitive', placeholder: 'Find a primitive' });
  const list = element('select', { size: '4', 'aria-label': 'Primitives' });
  const about = element('div', { class: 'about', 'aria-live': 'polite' });
  const sorted = [...primitives].sort((a, b) => a.name.localeCompare(b.name));
  const chosen = (): Primitive | undefined => sorted.find(({ name }) => name === list.value);

  const describe = (): void => {
    const { name, summary, argument } = chosen() ?? { summary: 'No primitive matches' };
    about.textContent = argument ? `${summary}. Takes (${name}${ARGUMENTS[argument]})` : summary;
  };
  const fill = (): void => {
    const has = (text: string): boolean => text.toLowerCase().includes(search.value.trim().toLowerCase());
    const found = new Set([...sorted.filter(({ name }) => has(name)), ...sorted.filter(({ summary }) => has(summary))]);
    list.replaceChildren(...Array.from(found, ({ name }) => element('option', { value: name }, `(${name})`)));
    list.selectedIndex = 0;
    describe();
  };
  const use = (): void => {
    const primitive = chosen();
    if (primitive) insert(`(${primitive.name}${primitive.argument === 'colour' ? '/Red' : ''})`);
  };

  search.addEventListener('input', fill);
  list.addEventListener('change', describe);
  list.addEventListener('dblclick', use);
  for (const control of [search, list] as HTMLElement[]) {
    control.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || event.isComposing) return;
      event.preventDefault();
      use();
    });
  }
  fill();
  return element(
    'div',
    { class: 'primitives' },
    element('div', { class: 'bar' }, search, button('Add', use)),
    list,
    about,
  );
}
