import { element } from '../element';

let ids = 0;

export function newId(): string {
  return `control-${++ids}`;
}

export function button(label: string, act: () => void, attributes: Record<string, string> = {}): HTMLButtonElement {
  const made = element('button', { type: 'button', ...attributes }, label);
  made.addEventListener('click', act);
  return made;
}

/** The row at a dialog's foot. */
export function choiceRow(...controls: Node[]): HTMLElement {
  return element('div', { class: 'choices' }, ...controls);
}

export function checkbox(label: string, act: (checked: boolean) => void): HTMLInputElement {
  const box = element('input', { type: 'checkbox', 'aria-label': label });
  box.addEventListener('change', () => act(box.checked));
  return box;
}

/** Of several controls, Tab stops at only the current one, and the arrow keys reach the others. */
export function makeCurrent(controls: Iterable<HTMLElement>, current: HTMLElement | undefined, state: string): void {
  for (const control of controls) {
    control.tabIndex = control === current ? 0 : -1;
    control.setAttribute(state, String(control === current));
  }
}

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export function onArrows(area: HTMLElement, move: (right: number, down: number) => void): void {
  area.addEventListener('keydown', (event) => {
    const step = ARROWS[event.key];
    if (!step) return;
    event.preventDefault();
    move(...step);
  });
}
