import { info } from '../../session/message';
import type { Primitive } from '../primitive';

/** In per cent. */
const STEPS = [50, 67, 80, 90, 100, 110, 125, 150, 175, 200, 250, 300];

function zooming(name: string, summary: string, next: (zoom: number) => number | undefined): Primitive {
  return {
    name,
    summary,
    keepsSelection: true,
    async run({ workspace: { settings, storedSettings } }) {
      const zoom = next(settings.zoom) ?? settings.zoom;
      await storedSettings.change({ zoom });
      return info(`Zoom ${zoom}%`);
    },
  };
}

export const ZOOM: readonly Primitive[] = [
  zooming('ZoomIn', 'Make everything in the window larger', (zoom) => STEPS.find((step) => step > zoom)),
  zooming('ZoomOut', 'Make everything in the window smaller', (zoom) => STEPS.findLast((step) => step < zoom)),
  zooming('ZoomReset', 'Put the zoom back to 100%', () => 100),
];
