// DISPLAY, ADDPOP and REMPOP, and what CONTROL and SETMSG leave for them.

import { takeMessage } from '../../macros/ispexec/pending-message';
import { pooledValue, vput } from '../../macros/ispexec/pools';
import { keywordOperands, operandNamed } from '../../macros/keyword-operands';
import type { MacroRun, Request } from '../../macros/macro';
import { Failed } from '../../macros/return-codes';
import { attached } from '../../session/attached';
import { excerpt, Refusal } from '../../session/message';
import type { Panel } from '../panel';
import { Conversation } from './conversation';
import { Display, type Dialog } from './display';
import { MacroDialog } from './macro-dialog';
import type { DefinedMessage } from './message-members';
import { Variables } from './variables';

interface Stage {
  readonly popUps: NonNullable<Dialog['popUp']>[];
  latest?: Display;
  /** What the next pop-up will cover. Undefined stands for the editor. */
  front?: Panel;
  /** The key that the next DISPLAY takes as pressed, without showing. */
  response?: string;
  /** By CONTROL DISPLAY SAVE. */
  readonly saved: Pick<Stage, 'latest' | 'front'>[];
}

const stageOf = attached((_run: MacroRun): Stage => ({ popUps: [], saved: [] }));

function dialogOf(request: Request): MacroDialog {
  const variables = new Variables(request.caller, {
    value: (name, pool) => pooledValue(request, name, pool),
    put: (names, pool) => vput(request, `(${names.join(' ')}) ${pool}`),
  });
  return new MacroDialog(request.macro, variables, stageOf(request.macro.run).popUps.at(-1));
}

/** Reads a service's operands, each of which must be among `names`. */
function operandsOf(service: string, text: string, names: string): (name: string) => string | undefined {
  const operands = keywordOperands(text);
  const stray = operands.find(({ name }) => !names.split(' ').includes(name));
  if (stray) throw new Refusal(`${excerpt(stray.raw)} is not an operand of ${service}`);
  return (name) => operandNamed(operands, name)?.value?.toUpperCase() || undefined;
}

function wholeNumber(keyword: string, value: string | undefined): number | undefined {
  if (value !== undefined && !/^[+-]?\d+$/.test(value))
    throw new Refusal(`${keyword} takes a number, not ${excerpt(value)}`);
  return value === undefined ? undefined : Number(value);
}

export function definedMessage(request: Request, id: string): Promise<DefinedMessage> {
  return dialogOf(request).message(id);
}

export async function display(request: Request, text: string): Promise<number> {
  const operand = operandsOf('DISPLAY', text, 'PANEL MSG CURSOR CSRPOS MSGLOC');
  const [{ run }, dialog] = [request.macro, dialogOf(request)];
  const [stage, name, id] = [stageOf(run), operand('PANEL'), operand('MSG')];
  const cursor = { cursor: operand('CURSOR'), position: wholeNumber('CSRPOS', operand('CSRPOS')) };
  if (name !== undefined) stage.latest = await Display.open(dialog, await dialog.panelNamed(name), cursor);
  else if (stage.latest) await stage.latest.reopen(dialog, cursor);
  else throw new Refusal('DISPLAY needs PANEL(name), since no panel has been shown yet');
  const { latest, response } = stage;
  stage.response = undefined;
  const pending = response === undefined ? takeMessage(run) : undefined;
  const message = id === undefined ? pending : await dialog.message(id);
  const conversation = new Conversation(latest, dialog);
  const rc = await conversation.hold({ cursor: cursor.cursor, response, message, messageAt: operand('MSGLOC') });
  stage.front = conversation.lastShown ?? stage.front;
  return rc;
}

export function addpop({ macro }: Request, text: string): void {
  const operand = operandsOf('ADDPOP', text, 'POPLOC ROW COLUMN');
  const { popUps, front } = stageOf(macro.run);
  const name = operand('POPLOC');
  const field = front?.fields.find((it) => name !== undefined && it.name === name);
  if (name !== undefined && !field)
    throw new Failed(
      12,
      front ? `${front.name} has no field ${excerpt(name)}` : 'POPLOC needs a panel that has been shown',
    );
  const base = popUps.at(-1) ?? { row: 0, cell: 0 };
  const inset = front?.window ? 1 : 0;
  const row = base.row + (field ? field.row + inset : 0) + 1 + (wholeNumber('ROW', operand('ROW')) ?? 0);
  const cell = base.cell + (field ? field.cell + inset - 1 : 3) + (wholeNumber('COLUMN', operand('COLUMN')) ?? 0);
  popUps.push({ row, cell, behind: front });
}

export function rempop({ macro }: Request, text: string): void {
  operandsOf('REMPOP', text, 'ALL');
  const stage = stageOf(macro.run);
  const [lowest] = stage.popUps.splice(text.trim() === '' ? -1 : 0);
  if (!lowest) throw new Failed(16, 'There is no pop-up to remove');
  stage.front = lowest.behind;
}

/** `how` is CONTROL's first two operands. Those that only redraw a 3270 leave nothing to do. */
export function controlDisplay({ macro }: Request, how: string): void {
  const stage = stageOf(macro.run);
  if (how === 'DISPLAY SAVE') stage.saved.push({ latest: stage.latest, front: stage.front });
  else if (how === 'DISPLAY RESTORE') Object.assign(stage, stage.saved.pop());
  else if (how === 'NONDISPL END') stage.response = 'END';
  else if (how === 'DISPLAY LOCK' || how.startsWith('NONDISPL')) stage.response = 'ENTER';
}
