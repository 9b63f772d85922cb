import { excerpt, info, Refusal, suggestion, type Message } from '../../session/message';
import { variablesOf } from '../../session/variables';
import type { Workspace } from '../../session/workspace';
import { anywhere } from '../command';
import { rest } from '../grammar/operands';
import { tokenize, type Token } from '../grammar/tokens';
import { nameFault, unknownVariable } from './variable-names';
import { openVariables, variablesTab } from './variables-tab';

const ACTIONS = ['OFF', 'PUSH', 'POP'];

/** One pair of quotes comes off, but not that of a typed string such as P'###'. An alias needs none round its command. */
function valueOf(name: string, text: string, [value, extra]: readonly Token[]): string {
  if (!value) throw new Refusal("SET needs a value after =; write '' for an empty one");
  if (!extra) return value.type ? value.raw : value.text;
  if (/^ALIAS\./i.test(name)) return text.slice(value.start);
  throw new Refusal(`${excerpt(text.slice(value.start))} has blanks, so it must be in quotes`);
}

/** What the variable is to hold after an action, an assignment, or PUSH with both. */
function nextValues(workspace: Workspace, name: string, action?: string, value?: string): string[] {
  const values = variablesOf(workspace).valuesOf(name);
  if (value !== undefined) return [value, ...values.slice(action === 'PUSH' ? 0 : 1)];
  if (values.length === 0) throw unknownVariable(workspace, name);
  if (action === 'POP' && values.length === 1) throw new Refusal(`${name} has no earlier value to POP`);
  if (action === 'PUSH') return [...values.slice(0, 1), ...values];
  return action === 'OFF' ? [] : values.slice(action === 'POP' ? 1 : 0);
}

async function setVariable(workspace: Workspace, text: string): Promise<Message> {
  const [first, ...operands] = tokenize(text);
  const name = first?.raw ?? '';
  const fault = name.includes('=') ? 'SET needs a blank on each side of =' : nameFault(name);
  if (fault) throw new Refusal(fault);
  const action = ACTIONS.find((word) => word === operands[0]?.word);
  const [equals, ...valueTokens] = operands.slice(action ? 1 : 0);
  if (equals && (equals.word !== '=' || (action && action !== 'PUSH'))) {
    const hint = action ? '' : suggestion(equals.raw, ACTIONS) || '; a value follows = and a blank';
    throw new Refusal(`${excerpt(equals.raw)} is not an operand of SET${action ? ` ${action}` : ''}${hint}`);
  }
  const values = nextValues(workspace, name, action, equals && valueOf(name, text, valueTokens));
  if (operands.length > 0) await variablesOf(workspace).assign(name, values);
  return info(values.length > 0 ? `${name} = ${values[0]}` : `Removed ${name}`);
}

export const set = anywhere({
  name: 'SET',
  summary: 'Set, show or remove a variable or a command alias; alone, edit them all',
  example: 'SET BODY = ".2 .4"',
  operands: { text: rest('[name [= value | OFF | PUSH [= value] | POP]]') },
  run({ workspace, operands: { text } }) {
    if (text === '') return openVariables(workspace);
    if (variablesTab(workspace)) throw new Refusal('The variables are being edited; END or CANCEL their tab first');
    return setVariable(workspace, text);
  },
});
