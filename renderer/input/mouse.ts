import type { Input, MouseInput } from '../../shared/keyboard/input';
import type { Grid } from '../grid/grid';
import { modifiersOf, type Platform } from './chords';

/** In the order of `MouseEvent.button`. */
const BUTTONS = ['MouseLeft', 'MouseMiddle', 'MouseRight'] as const;

const EDGE_REPEAT_MS = 60;

export function listenToMouse(grid: Grid, send: (input: Input) => void, platform: Platform): void {
  /** The last thing sent for the button that is down. */
  let held: MouseInput | undefined;
  let repeating: number | undefined;
  const hold = (input: MouseInput | undefined): void => {
    held = input;
    clearInterval(repeating);
    if (!input) return;
    send(input);
    // Held still past an edge, a drag goes on scrolling.
    if (input.action === 'drag' && grid.isPastEdge(input)) repeating = setInterval(() => send(input), EDGE_REPEAT_MS);
  };

  grid.element.addEventListener('mousedown', (event) => {
    const button = BUTTONS[event.button];
    if (!button) return;
    const { row, cell } = grid.nearestCell(event.clientX, event.clientY);
    const action = event.detail === 2 && button === 'MouseLeft' ? 'double' : 'press';
    hold({ type: 'mouse', action, button, row, cell, modifiers: modifiersOf(event, platform) });
  });

  addEventListener('mousemove', (event) => {
    if (event.buttons === 0) hold(undefined);
    if (!held) return;
    const { row, cell } = grid.cellAt(event.clientX, event.clientY);
    if (row === held.row && cell === held.cell) return;
    hold({ ...held, action: 'drag', row, cell, modifiers: modifiersOf(event, platform) });
  });

  for (const end of ['mouseup', 'blur']) addEventListener(end, () => hold(undefined));
}
