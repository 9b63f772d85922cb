// A line command that the editor does not know runs the macro of that name.

import type { EditContext } from '../commands/command';
import { lineCommandsOf } from '../commands/dialect';
import { runLineCommands } from '../commands/line/cycle';
import type { Source } from '../rexx/system';
import { info, isFailure, type Message } from '../session/message';
import { Flag } from '../text/line';
import { macroNamed } from './library';
import { blockSpelling, clearTyped, readTyped, typedRanges } from './typed-range';

async function typedMacros(context: EditContext): Promise<Map<string, Source>> {
  const {
    workspace,
    edit: { lines },
  } = context;
  const known = lineCommandsOf(context).flatMap(({ name, aliases = [], block = [] }) => [name, ...aliases, ...block]);
  const typed = Array.from(lines.indexesWith(Flag.commanded), (line) => readTyped(lines.marks(line)?.command).spelling);
  const macros = new Map<string, Source>();
  for (const spelling of new Set(typed)) {
    if (known.includes(spelling)) continue;
    const shorter = spelling.slice(0, -1);
    const isBlock = blockSpelling(shorter) === spelling && !known.includes(shorter);
    const source =
      (await macroNamed(workspace, spelling)) ?? (isBlock ? await macroNamed(workspace, shorter) : undefined);
    if (source) macros.set(source.name, source);
  }
  return macros;
}

/** The editor's own line commands run first, and then the macros from the top down. */
export async function runLineCommandsAndMacros(context: EditContext): Promise<Message | undefined> {
  const { edit, workspace } = context;
  const { buffer } = edit;
  if (!edit.lines.has(Flag.commanded)) return undefined;
  const macros = await typedMacros(context);
  const ranges = typedRanges(edit, [...macros.keys()]);
  if (ranges.length === 0) return runLineCommands(context);
  const unfinished = ranges.find(({ extent }) => !extent);
  if (unfinished) return info(`${blockSpelling(unfinished.name)} is waiting for its other end`);

  const typed = buffer.snapshot();
  const uses = ranges.map(({ name, lines, extent = buffer.body }) => {
    clearTyped(edit, lines);
    return { name, first: buffer.anchor(extent.from), last: buffer.anchor(extent.to - 1) };
  });
  try {
    let message = await runLineCommands(context);
    if (isFailure(message)) buffer.restore(typed);
    const { runMacro } = await import('./run');
    for (const { name, first, last } of uses) {
      const source = macros.get(name);
      if (!source || isFailure(message) || !workspace.tabs.includes(edit)) break;
      message = (await runMacro(context, source, name, { from: first.index, to: last.index + 1 })) ?? message;
    }
    return message;
  } finally {
    for (const { first, last } of uses) for (const anchor of [first, last]) buffer.release(anchor);
  }
}
