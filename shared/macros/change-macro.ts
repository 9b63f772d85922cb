// E'name' in CHANGE: a macro works out each replacement.

import type { EditContext } from '../commands/command';
import { splitName } from '../commands/grammar/tokens';
import { changeAction, type ChangeOptions } from '../commands/search/change-action';
import type { Action, Rest } from '../commands/search/search';
import type { Match, Scanner } from '../search/spec';
import { substituteAll } from '../search/substitute';
import { Refusal } from '../session/message';
import { columnOfOffset } from '../text/columns';
import { Flag } from '../text/line';
import type { LineDraft } from '../text/line-draft';
import { macroNamed, noSuchMacro } from './library';

interface Found {
  readonly text: string;
  readonly index: number;
  readonly column: number;
}

async function replacementsFor(context: EditContext, call: string, found: readonly Found[]): Promise<string[]> {
  const [name, parameters] = splitName(call);
  const source = await macroNamed(context.workspace, name);
  if (!source) throw noSuchMacro(context.workspace, name);
  const [{ withEditorRun }, { Macro }, { valueOf }] = await Promise.all([
    import('./run'),
    import('./macro'),
    import('./exits'),
  ]);
  return withEditorRun(context, undefined, async (run) => {
    const macro = new Macro(run, source, parameters);
    const replacements: string[] = [];
    for (const { text, index, column } of found) {
      const args = [text, parameters, `${context.edit.lines.numberOf(index)}`, `${column}`];
      const value = valueOf(macro, await run.execute(macro, { args, invocation: 'SUBROUTINE' }));
      if (value?.includes('\n')) throw new Refusal(`${source.name} returned more than one line`);
      replacements.push(value ?? text);
    }
    return replacements;
  });
}

/** A macro may wait, and the search loop can't. So the loop only notes the matches, and they are changed at its end. */
export function macroChangeAction(context: EditContext, call: string, options: ChangeOptions): Action {
  if (call.trim() === '') throw new Refusal("E'' needs the name of a macro");
  let replacements: Iterator<string, undefined>;
  const change = changeAction(context.edit, (text) => replacements.next().value ?? text, options);
  let found: Found[] = [];
  let due = new Map<number, (line: LineDraft) => void>();
  const note = ({ text, index }: LineDraft, { start, end }: Match): string => {
    found.push({ text: text.slice(start, end), index, column: columnOfOffset(text, start) });
    return '';
  };
  return {
    ...change,
    apply(line, match) {
      const rest: Rest = { cursor: match.start, resume: match.end };
      [found, due] = [[], new Map([[line.index, (draft) => Object.assign(rest, change.apply(draft, match))]])];
      note(line, match);
      return rest;
    },
    applyToAll(line, searcher: Scanner, restAt) {
      if (restAt) [found, due] = [[], new Map()];
      const rest: Rest = { cursor: 0, resume: 0 };
      const update = restAt && ((real: Rest) => void Object.assign(rest, real));
      restAt?.(rest);
      due.set(line.index, (draft) => change.applyToAll(draft, searcher, update));
      return substituteAll(line.text, searcher, (_, match) => note(line, match), options).count;
    },
    async finish(extent) {
      replacements = (await replacementsFor(context, call, found)).values();
      await context.edit.buffer.edit(extent, (line) => due.get(line.index)?.(line), { mask: Flag.found });
    },
  };
}
