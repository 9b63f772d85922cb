// Headers and footers.

import type { Context } from '../commands/command';
import { plainSpans, widthOf } from '../screen/spans';
import { EditSession } from '../session/edit-session';

const CODE = /[~^](?:[#DFNPTX]|K\([^()]*\))/gi;
const GAP = 2;

/** Puts the values of its codes into a part of a title. */
type Expand = (template: string, page: number) => string;

/** A tab with no file on the disk has its title for a name, and the present for a date. */
export async function codesOf({ workspace: { host, paths }, shell, tab }: Context): Promise<Expand> {
  const path = tab instanceof EditSession ? tab.origin.path : undefined;
  const file = path === undefined ? undefined : await host.fileInfo(path).catch(() => undefined);
  const changed = new Date(file?.modified ?? Date.now());
  const local = new Date(changed.getTime() - changed.getTimezoneOffset() * 60_000).toISOString();
  const values = new Map([
    ['D', local.slice(0, 10)],
    ['T', local.slice(11, 19)],
    ['N', path ?? tab.title],
    ['F', path === undefined ? tab.title : paths.name(path).replace(/\.[^.]*$/, '')],
    ['P', path === undefined ? '' : paths.folder(path)],
    ['X', path === undefined ? '' : paths.extension(path)],
  ]);
  // A key is asked once, so that every page has the same time.
  const valueOf = (name: string): string => {
    const value = values.get(name.toUpperCase()) ?? shell.keyText(name.slice(2, -1).trim());
    values.set(name.toUpperCase(), value);
    return value;
  };
  return (template, page) =>
    template.replace(CODE, (code) => {
      const value = code.endsWith('#') ? String(page) : valueOf(code.slice(1));
      return code.startsWith('^') ? value.toUpperCase() : value;
    });
}

function drawable(text: string): string {
  return plainSpans(text, 'text', Infinity)
    .map((span) => span.text)
    .join('');
}

/** Where they don't all fit, the longest part loses its start, since the end of a path says the most. */
function shorten(parts: readonly string[], columns: number): string[] {
  const short = [...parts];
  const room = columns - GAP * (parts.filter(Boolean).length - 1);
  while (widthOf(short.join('')) > room) {
    const widths = short.map(widthOf);
    const longest = widths.indexOf(Math.max(...widths));
    short[longest] = (short[longest] ?? '').replace(/^…?./su, '…');
  }
  return short;
}

export function titleRow(parts: readonly string[], columns: number): string {
  const [left = '', centre = '', right = ''] = shorten(parts.map(drawable), columns);
  const blanks = columns - widthOf(left + centre + right);
  const centred = Math.floor((columns - widthOf(centre)) / 2) - widthOf(left);
  const before = centre ? Math.min(Math.max(centred, left ? GAP : 0), blanks - (right ? GAP : 0)) : 0;
  return (left + ' '.repeat(before) + centre + ' '.repeat(blanks - before) + right).trimEnd();
}
