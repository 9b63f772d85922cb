import { describe, expect, it } from 'vitest';
import { editing } from '../../../support/editing';

async function playing(files: Record<string, string | Uint8Array>, command: string) {
  const named = Object.entries(files).map(([name, content]) => [`home/macros/${name}`, content]);
  const t = await editing('a\nb\n', { files: Object.fromEntries(named) });
  await t.do(`> ${command}`);
  return t;
}

describe('DO', () => {
  it('plays commands and keys in order, past comments and blank lines', async () => {
    const t = await playing({ 'Tidy.DO': "; why\n\nC a 'x ;y' ; note\n(Home)[X ALL b](Enter)\n" }, 'DO tidy');
    expect(t.lines).toEqual(['|x ;y|', 'x|b|']);
  });

  it('reads UTF-16 with CRLF', async () => {
    const t = await playing({ 'u.do': Buffer.from('\uFEFFC a ü\r\nC b é\r\n', 'utf16le') }, 'DO U.DO');
    expect(t.texts).toEqual(['ü', 'é']);
  });

  it('stops at an error, and names the innermost file and its line', async () => {
    const t = await playing({ 'outer.do': 'C a z\nDO inner\nC b y\n', 'inner.do': '\nZZZZZZ\n' }, 'DO outer');
    expect([t.message.text, ...t.texts]).toEqual(['inner.do, line 2: ZZZZZZ is not a command', 'z', 'b']);
  });

  it('plays nothing of a file that has an open bracket', async () => {
    const t = await playing({ 'bad.do': 'C a z\n[oops\n' }, 'DO bad');
    expect([t.message.text, ...t.texts]).toEqual(['bad.do, line 2: [oops has no closing ]', 'a', 'b']);
  });

  it('ends a file that calls itself', async () => {
    const t = await playing({ 'loop.do': 'DO loop\nDO loop\n' }, 'DO loop');
    expect(t.message.text).toBe('loop.do, line 1: DO files call one another more than 20 deep');
  });

  it('suggests the nearest name', async () => {
    const t = await playing({ 'tidy.do': '' }, 'DO tidi');
    expect(t.message.text).toMatch(/^There is no tidi.do in .*did you mean tidy\?$/);
  });

  it('goes on in the tab that a command opens', async () => {
    const t = await playing({ 'c.do': 'cut .zf .zl\nclip\nc all a z\nend\npaste after .zl\n' }, 'DO c');
    expect(t.texts).toEqual(['a', 'b', 'z', 'b']);
  });
});
