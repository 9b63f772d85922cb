// What FMTCOLUM, FMTMENU and FMTLIST share: a screen of their own, settings in `_SCREEN.`, and callbacks.

import type { MacroFunction, Request } from '../../macros/macro';
import { RexxError } from '../../rexx/errors';
import { excerpt } from '../../session/message';
import { defineConstants } from './attributes';
import { fssOf, FssScreen } from './screen';

export type Arguments = Parameters<MacroFunction>[0];

export function openScreen({ macro, caller }: Request): FssScreen {
  defineConstants(caller);
  return (fssOf(macro.run).screen = new FssScreen(macro.run, macro.source.name));
}

/** The screen that was there before is back afterwards. */
export async function withScreen(request: Request, work: (screen: FssScreen) => Promise<string>): Promise<string> {
  const state = fssOf(request.macro.run);
  const outer = state.screen;
  try {
    return await work(openScreen(request));
  } finally {
    state.screen = outer;
  }
}

/** Undefined when it is unset or blank. */
export function setting({ caller }: Request, tail: string): string | undefined {
  const value = caller.get(`_SCREEN.${tail}`);
  return value?.trim() ? value : undefined;
}

/** Gives the routine's result, or 0. Undefined if there is no such routine. It may have opened a screen of its own. */
export async function tryCall(request: Request, name: string, ...args: string[]): Promise<number | undefined> {
  const state = fssOf(request.macro.run);
  const { screen } = state;
  const called = await request.caller.callBack(name.trim(), args);
  state.screen = screen;
  return called && (Number(called.result) || 0);
}

export async function call(request: Request, name: string, ...args: string[]): Promise<number> {
  const result = await tryCall(request, name, ...args);
  if (result === undefined) throw new RexxError(43, 0, `There is no routine ${excerpt(name)} to call back`);
  return result;
}
