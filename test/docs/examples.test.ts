// Runs the manual's examples from its own text. docs/adding-a-command.md lists the roles of code blocks.

import { Lexer } from 'marked';
import { describe, expect, it } from 'vitest';
import { batch } from '../support/batch';
import { editing } from '../support/editing';
import { PAGES } from './pages';
import { sample } from './sample';

/** The sections of a page that have blocks with a role. */
function examplesOf([page, markdown]: [string, string]) {
  const sections = [];
  for (const token of Lexer.lex(markdown)) {
    if (token.type === 'heading') sections.push({ title: `${page}: ${token.text}`, blocks: [] });
    const [, role, path] = token.lang?.split(' ') ?? [];
    if (role) sections.at(-1).blocks.push({ role, path, text: `${token.text}\n`, lines: token.text.split('\n') });
  }
  return sections.filter(({ blocks }) => blocks.length > 0);
}

async function expectCommandsToRun(user, lines: string[]) {
  for (const line of lines) {
    await user.do(line.startsWith('(') ? `keys ${line}` : `> ${line}`);
    expect(user.message?.severity, `${line}: ${user.message?.text}`).not.toBe('error');
  }
}

async function expectCallsToSucceed(user, lines: string[]) {
  for (const line of lines) {
    const [, call, input] = /^(?:greenbar-batch|node dist\/batch\.cjs) (.*?)(?: < (\S+))?$/.exec(line);
    const args = Array.from(call.matchAll(/"(.*?)"|\S+/g), ([word, quoted]) => quoted ?? word);
    const { status, stderr } = await batch(user.folder, args, input && user.read(input));
    expect(status, `${line}: ${stderr}`).toBe(0);
  }
}

const STEPS = {
  commands: expectCommandsToRun,
  batch: expectCallsToSucceed,
  after: (user, lines: string[]) => expect(user.texts).toEqual(lines),
};

describe('the example of', () => {
  it.for(Object.entries(PAGES).flatMap(examplesOf))('$title runs as shown', async ({ blocks }) => {
    const withRole = (wanted: string) => blocks.filter(({ role }) => role === wanted);
    const files = Object.fromEntries(withRole('file').map(({ path, text }) => [path, text]));
    const user = await sample({ text: withRole('before')[0]?.text, files });
    const steps = blocks.filter(({ role }) => role !== 'file' && role !== 'before');
    expect(steps).not.toEqual([]);
    for (const { role, lines } of steps) await STEPS[role](user, lines);
  });
});

describe('in the tables of mapping strings', () => {
  const rows = PAGES['docs/mapping.md'].replaceAll('·', ' ').matchAll(/`([^`]+)`: `([^`]+)` → `([^`]+)`/g);

  it.for(Array.from(rows, (row) => row.slice(1)))('%s makes of %j %j', async ([items, found, result]) => {
    const user = await editing([found]);
    await user.do(`> CHANGE R'.+' M\`${items}\` CS`);
    expect(user.texts).toEqual([result]);
  });
});
