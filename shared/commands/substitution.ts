import { EditSession } from '../session/edit-session';
import type { Context } from './command';

/** Replaces what stands for something else in a command line: `@` and `#` are the last selection's columns and lines. */
export function substitute({ tab }: Context, commandLine: string): string {
  const selected = tab instanceof EditSession ? tab.lastSelected : undefined;
  if (!selected || !(tab instanceof EditSession)) return commandLine;
  const [first, last] = [selected.from, selected.to - 1].map((index) => tab.lines.numberOf(index));
  return commandLine.replace(/(['"`]).*?\1|(?<= )[@#](?= |$)/g, (found) =>
    found === '@' ? `${selected.left} ${selected.right}` : found === '#' ? `.${first} .${last}` : found,
  );
}
