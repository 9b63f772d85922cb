import type { Editor } from '../../shared/editor';
import { isDialogOpen } from '../dialogs/modal';
import type { Grid } from '../grid/grid';
import { modifiersOf, type Platform } from './chords';

/** A notch of the wheel is 120 pixels on Linux and 100 on Windows. macOS follows the fingers. */
const PIXELS_PER_STEP: Readonly<Record<Platform, number>> = { linux: 40, win32: 33.3, darwin: 20 };
const STEPS_PER_NOTCH = 3;
const TURBO = 4;

export function listenToWheel(grid: Grid, editor: Editor, platform: Platform): void {
  const down = wholeSteps();
  const right = wholeSteps();
  const turn = (event: WheelEvent): void => {
    if (isDialogOpen() || (event.target as Element).closest('.tabs')) return;
    event.preventDefault();
    const { shift, ctrl } = modifiersOf(event, platform);
    // Only the stronger direction counts, so that a touchpad does not wander sideways.
    const sideways = Math.abs(event.deltaX) > Math.abs(event.deltaY);
    const { wheelStep, zoom } = editor.workspace.settings;
    const speed = (wheelStep / STEPS_PER_NOTCH) * (ctrl ? TURBO : 1);
    const steps = stepsIn(sideways ? event.deltaX : event.deltaY, zoom / 100, platform) * speed;
    const [rows, columns] = sideways || shift ? [0, right(steps)] : [down(steps), 0];
    // The scroll bar, like all else beside the grid, belongs to the pane with the focus.
    const at = grid.element.contains(event.target as Node) ? grid.nearestCell(event.clientX, event.clientY) : undefined;
    if (rows !== 0 || columns !== 0) void editor.send({ type: 'wheel', rows, columns, at });
  };
  document.body.addEventListener('wheel', turn, { passive: false });
}

function stepsIn(pixels: number, zoom: number, platform: Platform): number {
  const steps = pixels / PIXELS_PER_STEP[platform];
  // Under X11 a notch can arrive multiplied by the screen's scale, which is the pixel ratio without the zoom.
  const notches = steps / STEPS_PER_NOTCH / (devicePixelRatio / zoom);
  const scaled = platform === 'linux' && Math.abs(notches) > 0.5 && Math.abs(notches - Math.round(notches)) < 1e-3;
  return scaled ? Math.round(notches) * STEPS_PER_NOTCH : steps;
}

/** Adds up a touchpad's fractions of a step, and gives out the whole ones. Turning back starts afresh. */
function wholeSteps(): (steps: number) => number {
  let rest = 0;
  return (steps) => {
    rest = rest * steps < 0 ? steps : rest + steps;
    const whole = Math.trunc(rest * (1 + 1e-9));
    rest -= whole;
    return whole;
  };
}
