import { editing } from '../../support/editing';

/** Starts the macro T, whose commands go to ISPEXEC. `files` lie beside it. */
export async function running(
  code: string,
  files: Record<string, string | Uint8Array> = {},
  size = { rows: 24, columns: 80 },
) {
  const said: string[] = [];
  const beside = Object.entries({ 'T.rexx': `address ispexec\n${code}\n`, ...files });
  const e = await editing('one\ntwo\n', {
    files: Object.fromEntries(beside.map(([name, text]) => [`home/macros/${name}`, text])),
    host: { print: (text) => void said.push(text.trimEnd()) },
  });
  const enter = (text: string) => e.editor.send({ type: 'entry', text });
  await e.editor.send({ type: 'resize', ...size });
  await enter('T');
  const modifiers = { shift: false, ctrl: false, alt: false };
  return Object.assign(e, {
    said,
    /** One line of a DO file. */
    enter,
    click: (row: number, cell: number) =>
      e.editor.send({ type: 'mouse', action: 'press', button: 'MouseLeft', row, cell, modifiers }),
    at: () => [e.editor.screen().cursor?.row, e.editor.screen().cursor?.cell],
    spanWith: (text: string) =>
      e.editor
        .screen()
        .rows.flatMap(({ spans }) => spans)
        .find((span) => span.text.includes(text)),
    text: () => e.screen.join('\n'),
    waiting: () => e.editor.workspace.modal !== undefined,
  });
}

/** Displays the panel P, and then says RC and the variables in `names`. */
export function displaying(panel: string, names = '', before = '', files = {}) {
  const told = names
    .split(' ')
    .filter(Boolean)
    .map((name) => `||'|'||${name}`);
  return running(`${before}\n'DISPLAY PANEL(P)'\nsay rc${told.join('')}`, { 'p.pnl': panel, ...files });
}
