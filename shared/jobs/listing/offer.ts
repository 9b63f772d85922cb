import { info } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import { isSaved } from '../../text/line';
import type { Lines } from '../../text/lines';

const LINES_LOOKED_AT = 1000;

/** Every line starts with one of the five common codes, and some with the one for a new page. */
export function looksLikeAsa(lines: Iterable<string>): boolean {
  let [count, paged] = [0, false];
  for (const text of lines) {
    if (!/^([ 01+-]|$)/.test(text)) return false;
    paged ||= text.startsWith('1');
    if (++count === LINES_LOOKED_AT) break;
  }
  return paged;
}

export function* textsOf(lines: Lines): Generator<string> {
  for (const { text, flags } of lines.each()) if (isSaved(flags)) yield text;
}

export function offerPages(workspace: Workspace): void {
  workspace.hooks.opened.push((edit) => {
    if (!workspace.outlivesFiles || edit.origin.path === undefined || edit.lines.dataCount < 4) return;
    // A column of numbers would pass the test too.
    if (!/^[01]\d/.test(edit.lines.text(1)) && looksLikeAsa(textsOf(edit.lines)))
      edit.message ??= info('Column 1 looks like carriage control; ASA shows the pages');
  });
}
