import type { Frame } from '../runtime/frame';
import type { Instant } from '../system';

export const DAY_MS = 86_400_000;

export function instantOf(frame: Frame): Instant {
  return (frame.instant ??= frame.runner.system.now?.() ?? machineTime());
}

function machineTime(): Instant {
  const now = new Date();
  return { milliseconds: now.getTime(), offsetMinutes: -now.getTimezoneOffset() };
}

/** Since the local midnight that began 1970. */
export function localMilliseconds(frame: Frame): number {
  const { milliseconds, offsetMinutes } = instantOf(frame);
  return milliseconds + offsetMinutes * 60_000;
}

export function padded(number: number, width = 2): string {
  return `${number}`.padStart(width, '0');
}
