// The variables as text: `name=value` on each line, and `=value` below it for each value that PUSH has put by.

import { EditSession } from '../../session/edit-session';
import { info, plural, Refusal } from '../../session/message';
import type { Origin } from '../../session/origin';
import { variablesOf, type Variable } from '../../session/variables';
import type { Workspace } from '../../session/workspace';
import { isSaved, newLine } from '../../text/line';
import { Lines } from '../../text/lines';
import { nameFault } from './variable-names';

const MODE_NAME = 'SET Edit';

function parseVariables(lines: Lines): Variable[] {
  const variables = new Map<string, Variable>();
  let values: string[] | undefined;
  let number = 0;
  const refuse = (fault: string): Refusal => new Refusal(`Line ${number}: ${fault}`);
  for (const { text, flags } of lines.each()) {
    if (!isSaved(flags)) continue;
    number++;
    if (text.trim() === '') continue;
    const equals = text.indexOf('=');
    if (equals < 0) throw refuse('write name=value');
    const name = text.slice(0, equals).trim();
    if (name !== '') {
      const fault = variables.has(name.toUpperCase()) ? `${name} is set twice` : nameFault(name);
      if (fault) throw refuse(fault);
      variables.set(name.toUpperCase(), { name, values: (values = []) });
    }
    if (!values) throw refuse('a pushed value needs its variable above it');
    values.push(text.slice(equals + 1));
  }
  return [...variables.values()];
}

export function variablesTab(workspace: Workspace): EditSession | undefined {
  return workspace.sessions.find(({ origin }) => origin.modeName === MODE_NAME);
}

export async function openVariables(workspace: Workspace): Promise<void> {
  const open = variablesTab(workspace);
  if (open) return void (workspace.active = open);
  const variables = variablesOf(workspace);
  const { profile, origin: unnamed } = workspace.emptySession();
  const origin: Origin = {
    title: `(${MODE_NAME})`,
    format: unnamed.format,
    modeName: MODE_NAME,
    savesAtEnd: true,
    async save(lines) {
      const edited = parseVariables(lines);
      await variables.replaceAll(edited);
      return info(`Stored ${plural(edited.length, 'variable')}`);
    },
  };
  const lines = variables.all.flatMap(({ name, values }) =>
    values.map((value, depth) => newLine(`${depth === 0 ? name : ''}=${value}`)),
  );
  await workspace.add(new EditSession(workspace, origin, profile, Lines.of(lines)));
}
