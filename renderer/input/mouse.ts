import type { Input, MouseInput } from '../../shared/keyboard/input';
import type { Grid } from '../grid/grid';
import { modifiersOf, type Platform } from './chords';

/** In the order of `MouseEvent.button`. */
const BUTTONS = ['MouseLeft', 'MouseMiddle', 'MouseRight'] as const;

export function listenToMouse(grid: Grid, send: (input: Input) => void, platform: Platform): void {
  /** The last thing sent for the button that is down. */
  let held: MouseInput | undefined;

  grid.element.addEventListener('mousedown', (event) => {
    const button = BUTTONS[event.button];
    if (!button) return;
    const { row, cell } = grid.nearestCell(event.clientX, event.clientY);
    const action = event.detail === 2 && button === 'MouseLeft' ? 'double' : 'press';
    held = { type: 'mouse', action, button, row, cell, modifiers: modifiersOf(event, platform) };
    send(held);
  });

  addEventListener('mousemove', (event) => {
    if (event.buttons === 0) held = undefined;
    if (!held) return;
    const { row, cell } = grid.cellAt(event.clientX, event.clientY);
    if (row === held.row && cell === held.cell) return;
    held = { ...held, action: 'drag', row, cell, modifiers: modifiersOf(event, platform) };
    send(held);
  });

  addEventListener('mouseup', () => (held = undefined));
}
