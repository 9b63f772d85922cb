import { upper } from '../values';

export interface TraceSetting {
  readonly letter: string;
  /** `?`: pause after each traced clause. */
  readonly interactive: boolean;
  /** `!`: commands are not run. */
  readonly inhibited: boolean;
}

export const NORMAL_TRACE: TraceSetting = { letter: 'N', interactive: false, inhibited: false };
export const TRACE_LETTERS = 'ACEFILNORS';

/** The setting after a request such as `?R`; undefined if the request is not valid. */
export function changeTrace(setting: TraceSetting, request: string): TraceSetting | undefined {
  let { interactive, inhibited } = setting;
  if (request.trim() === '') return NORMAL_TRACE;
  for (const letter of upper(request.trim())) {
    if (letter === '?') interactive = !interactive;
    else if (letter === '!') inhibited = !inhibited;
    else if (letter === 'O') return { ...NORMAL_TRACE, letter };
    else return TRACE_LETTERS.includes(letter) ? { letter, interactive, inhibited } : undefined;
  }
  return { letter: setting.letter, interactive, inhibited };
}

export function describeTrace({ letter, interactive, inhibited }: TraceSetting): string {
  return (interactive ? '?' : '') + (inhibited ? '!' : '') + letter;
}

export function tracesResults({ letter }: TraceSetting): boolean {
  return letter === 'R' || letter === 'I';
}

/** Whether the machine must look at each clause before it runs. */
export function watchesClauses({ letter, interactive }: TraceSetting): boolean {
  return interactive || !'NOEF'.includes(letter);
}
