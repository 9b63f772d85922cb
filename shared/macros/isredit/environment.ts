// ADDRESS ISREDIT.

import { unknown } from '../../commands/dispatch';
import { tokenize } from '../../commands/grammar/tokens';
import type { Awaitable, CommandResult } from '../../rexx/system';
import { excerpt, Refusal } from '../../session/message';
import { builtinNamed, meaningOf } from '../definitions';
import { shortMessage, underErrorControl } from '../dialog-errors';
import { runNested } from '../exits';
import { noSuchMacro } from '../library';
import type { Request } from '../macro';
import { Failed, resultOf } from '../return-codes';
import { withVariables } from '../variable-scan';
import type { Editing } from './editing';
import { editorOperands, progressOf, type Call } from './statement';
import { mayUseFiles, statementNamed } from './table';

const SHAPE = /^\s*(?:\(([^()]*)\)\s*=\s*)?([^\s=,('"]*)/;

function answerQuery(call: Call, variables: string): number {
  const statement = statementNamed(call.name);
  if (!statement?.query) throw new Refusal(`${excerpt(call.name)} has no value that a macro can ask for here`);
  const answer = statement.query(call);
  const { values, rc } = 'rc' in answer ? answer : { values: answer, rc: 0 };
  variables
    .trim()
    .split(/\s*,\s*|\s+/)
    .forEach((name, i) => name !== '' && call.caller.set(name, values[i] ?? ''));
  return rc;
}

async function callMacro(call: Call, defined: boolean): Promise<number> {
  const { context } = call.editing;
  const source = await call.macro.run.find(call.name);
  if (!source) throw defined ? noSuchMacro(context.workspace, call.name) : unknown(context, call.name);
  return runNested(call, source, call.operands.trim());
}

/** An ISREDIT statement, or else a command of the editor, for which a warning is 4. Undefined if it is neither. */
function builtIn(call: Call): (() => Awaitable<number | void>) | undefined {
  const { editing, name, operands } = call;
  const statement = statementNamed(name);
  if (statement?.run) return () => statement.run?.(call);
  if (!builtinNamed(editing.context, name)) return undefined;
  return async () => {
    const labelled = /(^|\s)\.\p{L}/u.test(operands);
    const message = await editing.command(name, labelled ? editorOperands(call, tokenize(operands)) : operands.trim());
    return message?.severity === 'warning' ? 4 : 0;
  };
}

function perform(request: Request, editing: Editing, text: string, heedsDefinitions = true): Awaitable<number | void> {
  const { macro, caller } = request;
  const [head = '', variables, typed = ''] = SHAPE.exec(text) ?? [];
  const [spelling, operands] = [typed.toUpperCase(), text.slice(head.length)];
  if (spelling === '') throw new Refusal(text.trim() === '' ? 'The statement is empty' : 'The statement has no name');
  if (!progressOf(macro).begun && spelling !== 'MACRO') throw new Failed(28, 'The first statement must be MACRO');
  if (editing.closed && spelling !== 'MEND') throw new Failed(28, 'No statement may follow END or CANCEL');
  if (variables !== undefined) return answerQuery({ macro, caller, editing, name: spelling, operands }, variables);
  if (spelling === 'BUILTIN') return perform(request, editing, operands, false);

  const meaning = meaningOf(editing.edit, spelling);
  if (meaning.kind === 'DISABLED') throw new Refusal(`${meaning.name} is disabled`);
  const { name, kind } = heedsDefinitions ? meaning : { name: spelling, kind: undefined };
  if (kind === 'NOP') return 0;
  const call = { macro, caller, editing, name, operands };
  const own = kind ? undefined : builtIn(call);
  if (!own && !heedsDefinitions) throw unknown(editing.context, name);
  if (own && !mayUseFiles(name)) return own();
  return Promise.resolve(caller.flush()).then(own ?? (() => callMacro(call, kind !== undefined)));
}

/** Under MACRO_MSG the macro gets the message that the user would have seen. */
async function performReporting(request: Request, editing: Editing, text: string): Promise<number | void> {
  editing.unshownMessage = '';
  const rc = await perform(request, editing, text);
  request.caller.set('ZEDISMSG', shortMessage(editing.unshownMessage));
  request.caller.set('ZEDILMSG', editing.unshownMessage);
  return rc;
}

export function isredit(command: string, request: Request): Awaitable<CommandResult> {
  const { macro } = request;
  const { editing } = macro.run;
  // A program that is both a macro and a command tells which from the return code of MACRO.
  if (!editing && /^\s*MACRO\b/i.test(command)) return resultOf(20);
  return underErrorControl(command, request, () => {
    if (!editing) throw new Refusal('ISREDIT has no file to work on, since this program was not run as a macro');
    const text = progressOf(macro).scans ? withVariables(command, request) : command;
    return (editing.reportsMessages ? performReporting : perform)(request, editing, text);
  });
}
