// SET, QUERY, EXTRACT, PRESERVE and RESTORE.

import { refreshDefinitions } from '../../../commands/line/definitions';
import { attached } from '../../../session/attached';
import { excerpt, Refusal, suggestion, warning } from '../../../session/message';
import { Reader } from '../../reader';
import { abbreviates, done, Rc, type Call, type Result, type XeditCommand } from '../command';
import type { XeditState } from '../state';
import { DELIMITER } from '../strings';
import { FACTS } from './facts';
import { LINE_OPTIONS } from './lines';
import type { Option, Value } from './option';
import { SEARCHING } from './searching';
import { SESSION_OPTIONS } from './session';

const SETTABLE = [...SEARCHING, ...LINE_OPTIONS, ...SESSION_OPTIONS];
const OPTIONS = [...SETTABLE, ...FACTS];

/** The editor's own options cover these. SET lets them pass, so that old profiles run. */
const IGNORED = ['COLOR', 'COLOUR', 'CMDline', 'MSGLine', 'PREfix', 'NUMber', 'TABLine', 'AUtosave', 'ALT'];

/** What stands in for the options that belong to a terminal or a system. */
const LEFT_OUT: readonly (readonly [readonly string[], string])[] = [
  [['KEYBind', 'PF', 'ENTer'], 'KEYMAP defines keys'],
  [['NULls', 'NONDisp', 'RECFm', 'LRecl'], "the file's profile covers it"],
  [['RESERved', 'CTLchar', 'PENDing', 'SCReen', 'Verify'], 'it builds a 3270 screen, and macros use panels for that'],
];

function optionIn(options: readonly Option[], typed: string, command: string): Option {
  const option = options.find(({ name }) => abbreviates(typed, name));
  if (option) return option;
  const reason = LEFT_OUT.find(([names]) => names.some((name) => abbreviates(typed, name)))?.[1];
  const names = options.map(({ name }) => name.toUpperCase());
  throw new Refusal(
    `${excerpt(typed)} is not an option of ${command}${reason ? ` here: ${reason}` : suggestion(typed, names)}`,
  );
}

const takeName = (operands: Reader): string => operands.take(/^[a-z]+/i)?.[0] ?? operands.lacks('an option');

function set(call: Call): Promise<Result | void> | Result | void {
  const typed = takeName(call.operands);
  const ignored = IGNORED.find((name) => abbreviates(typed, name))?.toUpperCase();
  if (ignored && call.request) return undefined;
  if (ignored) return { rc: Rc.done, message: warning(`${ignored} is ignored; OPTIONS and the profile cover it`) };
  const option = optionIn(SETTABLE, typed, 'SET');
  return option.set?.({ ...call, operands: new Reader(option.name.toUpperCase(), call.operands.rest) });
}

async function lookUp(call: Call, operands: Reader): Promise<{ name: string; values: Value[] }> {
  const option = optionIn(OPTIONS, takeName(operands), operands.command);
  const values = (await option.values?.({ ...call, operands })) ?? [];
  operands.end();
  return { name: option.name.toUpperCase(), values };
}

async function query(call: Call): Promise<Result> {
  const { name, values } = await lookUp(call, call.operands);
  return { ...done(`${name} ${values.join(' ')}`.trim()), requested: true };
}

async function extract(call: Call): Promise<void> {
  const { operands, request } = call;
  if (!request) throw new Refusal("EXTRACT fills a macro's variables; QUERY shows a value here");
  const delimiter = operands.take(DELIMITER)?.[0] ?? operands.lacks('options between delimiters, as in /LINE/SIZE/');
  for (const part of operands.rest.split(delimiter).filter((it) => it.trim() !== '')) {
    const { name, values } = await lookUp(call, new Reader('EXTRACT', part));
    [values.length, ...values].forEach((value, i) => request.caller.set(`${name}.${i}`, String(value)));
  }
}

/** Each puts back what one PRESERVE found. */
const preserved = attached((_state: XeditState): (() => Promise<void>)[] => []);

function preserve({ state, edit, operands }: Call): void {
  operands.end();
  const [settings, { hide }] = [{ ...state.settings }, edit.view];
  const { caps, case: letterCase, leftBound, rightBound, cols } = edit.options;
  preserved(state).push(async () => {
    await edit.profile.change({ caps, case: letterCase, leftBound, rightBound, cols });
    refreshDefinitions(edit);
    [state.settings, edit.view.hide] = [settings, hide];
  });
}

function restore({ state, operands }: Call): Promise<void> {
  operands.end();
  const putBack = preserved(state).pop();
  if (!putBack) throw new Refusal('RESTORE needs a PRESERVE before it');
  return putBack();
}

export const OPTION_COMMANDS: readonly XeditCommand[] = [
  { name: 'SET', run: set },
  { name: 'Query', run: query },
  { name: 'EXTract', run: extract },
  { name: 'PREServe', run: preserve },
  { name: 'RESTore', run: restore },
  // The word SET may be left out.
  ...SETTABLE.map((option) => ({ name: option.name, run: (call: Call) => option.set?.(call) })),
];
