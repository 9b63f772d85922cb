import { withColour, type Swatch } from '../../../shared/options/swatches';
import { currentTheme } from '../../appearance';
import { element } from '../../element';
import type { Change, Control } from './control';

/** As `#rrggbb`, the only form that a colour input takes. */
function colourOf(variable: string): string {
  const colour = getComputedStyle(document.documentElement).getPropertyValue(`--${variable}`).trim();
  return colour.length === 4 ? colour.replace(/\w/g, '$&$&') : colour;
}

/** The colours of the theme that is showing. */
export function colourTable(swatches: readonly Swatch[], change: Change): Control {
  const inputs = new Map<string, HTMLInputElement>();
  const inputFor = (variable: string | undefined, label: string): HTMLElement => {
    if (!variable) return element('span');
    const input = element('input', { type: 'color', 'aria-label': label, title: `${label} (${variable})` });
    input.addEventListener('change', () => {
      const { value } = input;
      void change((settings) => withColour(settings, currentTheme(settings), [variable], value));
    });
    inputs.set(variable, input);
    return input;
  };
  const rowFor = ({ label, ink, paper, isLine }: Swatch): HTMLElement => {
    const sample = element('span', { class: isLine ? 'sample line' : 'sample' }, label);
    sample.style.setProperty('--ink', `var(--${ink ?? 'role-text'})`);
    sample.style.background = `var(--${paper ?? 'paper'})`;
    return element('div', {}, sample, inputFor(ink, `${label}, ink`), inputFor(paper, `${label}, background`));
  };
  const hint = element('div', { class: 'hint' }, 'Each theme keeps its own changes.');
  return {
    element: element('div', {}, hint, element('div', { class: 'swatches' }, ...swatches.map(rowFor))),
    draw: () => inputs.forEach((input, variable) => (input.value = colourOf(variable))),
  };
}
