// A time of day is counted in microseconds from midnight.
import type { Call, Family } from './call';
import { DAY_MS, instantOf, localMilliseconds, padded } from './clock';

const SECOND = 1e6;
const UNITS: Readonly<Record<string, number>> = { H: 3600 * SECOND, M: 60 * SECOND, S: SECOND };

function write(time: number, option: string): string {
  const unit = UNITS[option];
  if (unit) return `${Math.floor(time / unit)}`;
  const seconds = Math.floor(time / SECOND);
  const [hour, minute] = [Math.floor(seconds / 3600), padded(Math.floor(seconds / 60) % 60)];
  if (option === 'C') return `${hour % 12 || 12}:${minute}${hour < 12 ? 'am' : 'pm'}`;
  const normal = `${padded(hour)}:${minute}:${padded(seconds % 60)}`;
  return option === 'L' ? `${normal}.${padded(time % SECOND, 6)}` : normal;
}

/** NaN if it is not a time in that format. */
function read(string: string, option: string): number {
  const unit = UNITS[option];
  if (unit) return /^\d+$/.test(string) ? Number(string) * unit : NaN;
  if (option === 'T') return /^\d+$/.test(string) ? (Number(string) % 86_400) * SECOND : NaN;
  if (option === 'C') {
    const [, hour, minute, half] = /^(1[0-2]|0?[1-9]):([0-5]\d)([ap])m$/.exec(string) ?? [];
    return (((Number(hour) % 12) + (half === 'p' ? 12 : 0)) * 60 + Number(minute)) * 60 * SECOND;
  }
  const [, hour, minute, second, fraction] = /^(\d\d):([0-5]\d):([0-5]\d)(?:\.(\d{6}))?$/.exec(string) ?? [];
  if ((option === 'L') !== (fraction !== undefined)) return NaN;
  return ((Number(hour) * 60 + Number(minute)) * 60 + Number(second)) * SECOND + Number(fraction ?? 0);
}

function elapsed({ frame }: Call, reset: boolean): string {
  const now = instantOf(frame).milliseconds;
  const { clockStart } = frame.settings;
  if (reset || clockStart === undefined) frame.change({ clockStart: now });
  return clockStart === undefined ? '0' : (Math.max(0, now - clockStart) / 1000).toFixed(6);
}

function time(call: Call): string {
  const option = call.option(0, 'NCEHLMORST');
  const inputOption = call.option(2, 'NCHLMST');
  if (call.has(1)) {
    if ('EORT'.includes(option)) throw call.error(29, option);
    const given = read(call.text(1), inputOption);
    if (!(given < DAY_MS * 1000)) throw call.error(19, call.text(1), inputOption);
    return write(given, option);
  }
  if (call.has(2)) throw call.error(5, 2);
  if (option === 'E' || option === 'R') return elapsed(call, option === 'R');
  if (option === 'O') return `${instantOf(call.frame).offsetMinutes * 60 * SECOND}`;
  const now = localMilliseconds(call.frame);
  return option === 'T' ? `${Math.floor(now / 1000)}` : write(Math.floor((now % DAY_MS) * 1000), option);
}

export const TIMES: Family = { TIME: [0, 3, time] };
