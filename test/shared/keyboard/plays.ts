import { editing } from '../../support/editing';

/** Plays a macro from a row and column of a file, and returns the user to look at. */
export async function played(lines: string[], at: string, macro: string, ...before: string[]) {
  const user = await editing(lines);
  await user.do(...before, `at ${at}`, `keys ${macro}`);
  return user;
}

/** The cursor as `area line column`, where the line is an index. */
export function place({ edit }: Awaited<ReturnType<typeof editing>>) {
  const { cursor } = edit.view;
  return [cursor.area, ...('line' in cursor ? [cursor.line] : []), cursor.column].join(' ');
}

export function highlighted({ editor }: Awaited<ReturnType<typeof editing>>, highlight = 'selected') {
  return editor
    .screen()
    .rows.flatMap(({ spans }) => spans.filter((span) => span.highlight === highlight).map(({ text }) => text));
}

export const numbered = (count: number) => Array.from({ length: count }, (_, i) => `line ${i + 1}`);
