import { excerpt, Refusal, suggestion } from '../../session/message';
import { VARIABLE_NAME, variablesOf } from '../../session/variables';
import type { Workspace } from '../../session/workspace';

/** An AUTOFAV variable's name ends in a file pattern. */
const WHOLE_NAME = new RegExp(`^(${VARIABLE_NAME}|AUTOFAV\\.[^\\s=]+)$`, 'iu');

/** Why a variable can't have this name. */
export function nameFault(name: string): string | undefined {
  if (name.toUpperCase() === 'X') return "A variable can't be named X, since =X means EXIT";
  if (WHOLE_NAME.test(name)) return undefined;
  return `${excerpt(name)} is not a variable's name, which is a letter and then letters, digits, _ or periods`;
}

export function unknownVariable(workspace: Workspace, name: string): Refusal {
  const names = variablesOf(workspace).all.map((variable) => variable.name);
  return new Refusal(`Unknown SET variable ${excerpt(name)}${suggestion(name, names)}`);
}
