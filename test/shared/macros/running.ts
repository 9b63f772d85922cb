import { editing } from '../../support/editing';

type Setup = Parameters<typeof editing>[1];

/** An editor with these macros, whose output is gathered in `said`. */
export async function withMacros(content: string[], macros: Record<string, string>, setup: Setup = {}) {
  const said: string[] = [];
  const files = Object.fromEntries(Object.entries(macros).map(([name, text]) => [`home/macros/${name}.rexx`, text]));
  const print = (text: string) => void said.push(...text.replace(/\n$/, '').split('\n'));
  const host = { print, ...setup.host };
  return Object.assign(await editing(content, { ...setup, files: { ...files, ...setup.files }, host }), { said });
}

export const macro = (body: string, header = 'MACRO') => `address isredit\n'${header}'\n${body}`;

/** Runs one macro, which gets every return code. */
export async function ran(content: string[], body: string, setup: Setup = {}) {
  const editor = await withMacros(content, { DEMO: macro(`'ISPEXEC CONTROL ERRORS RETURN'\n${body}`) }, setup);
  await editor.do('> DEMO');
  return editor;
}
