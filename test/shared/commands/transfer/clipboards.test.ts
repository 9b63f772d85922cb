import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { ClipboardText } from '../../../../shared/host';
import { editing } from '../../../support/editing';

describe('CUT and PASTE', () => {
  it('carry any lines through a named clipboard', async () => {
    const line = fc.string({ unit: fc.constantFrom('a', ' ', '\t', 'é', '😀'), maxLength: 3 });
    await fc.assert(
      fc.asyncProperty(fc.array(line, { minLength: 1, maxLength: 4 }), async (lines) => {
        const t = await editing(`${lines.join('\n')}\n`);
        await t.do('> CUT ../b DEL', '> PASTE ../B');
        expect(t.texts).toEqual(lines);
      }),
      { numRuns: 25 },
    );
  });

  it('paste the same lines wherever the text was cut into pieces', async () => {
    const piece = fc.string({ unit: fc.constantFrom('a', '\r', '\n', '😀'), maxLength: 3 });
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 6 }), async (pieces) => {
        const pasted = async (text: string | string[]) => {
          const t = await editing('', { host: { readClipboard: async () => text } });
          await t.do('> PASTE');
          return t.texts;
        };
        expect(await pasted(pieces)).toEqual(await pasted(pieces.join('')));
      }),
      { numRuns: 40 },
    );
  });

  it('carry a text of many pieces through a named clipboard', async () => {
    const text = `${Array.from({ length: 30_000 }, (_, i) => `${i} é😀`).join('\n')}\n\n`;
    const t = await editing(text);
    await t.do('> CUT B DEL', '> PASTE B', '> SAVE');
    expect([t.message.text, t.read() === text]).toEqual(['Saved case.txt, 30001 lines', true]);
  });

  it("write a macro's many additions in two goes, and let it paste them meanwhile", async () => {
    const written: string[] = [];
    const writeClipboard = async (text: ClipboardText) => void written.push([text].flat().join(''));
    const macro = ['address isredit', '"MACRO"', 'do i = 1 to 4; "CUT" i i "APPEND"; end', '"PASTE AFTER 4 KEEP"'];
    const host = { readClipboard: async () => 'old', writeClipboard };
    const t = await editing(['a', 'b', 'c', 'd'], { host, files: { 'home/macros/EACH.rexx': macro } });
    await t.do('> EACH');
    expect(written.map((text) => text.split(/\r?\n/).join(' '))).toEqual(['old a ', 'old a b c d ']);
    expect(t.texts.join(' ')).toBe('a b c d old a b c d');
  });

  it('carry bytes that are not valid UTF-8', async () => {
    const bytes = Buffer.concat([Buffer.from('\uFEFFé'), Buffer.of(0xff, 0x0a)]);
    const t = await editing(bytes);
    await t.do('> CUT B DEL;PASTE B;SAVE');
    expect(t.bytes()).toEqual(bytes);
  });

  it('keep a named clipboard for the next run, until ERASE', async () => {
    const first = await editing('a\n');
    await first.do('> CUT KEEP 1');
    const t = await editing(undefined, { folder: first.folder });
    await t.do('> PASTE KEEP AFTER .1', '> PASTE "KEEP" ERASE AFTER .1', '> PASTE "KEEP" AFTER .1');
    expect([t.texts.join(''), t.message.text]).toEqual(['aaa', 'There is nothing in clipboard KEEP']);
  });

  it("append on a line of their own to another program's text", async () => {
    const t = await editing('a\nb\n');
    await t.host.writeClipboard('x\r\ny');
    await t.do('> CUT APPEND .2', '@1 B || > PASTE');
    expect(t.texts).toEqual(['x', 'y', 'b', 'a', 'b']);
  });

  it('leave the clipboard alone when no line is selected, or a block is half marked', async () => {
    const t = await editing('a\nb\n');
    await t.do('> CUT .1', '> CUT U', '@1 MM || > CUT DELETE');
    expect([(await t.host.readClipboard()).trim(), ...t.texts]).toEqual(['a', 'a', 'b']);
  });

  it('take the lines that the last command found', async () => {
    const t = await editing('a1\nb\na2\n');
    await t.do('> F ALL a;CUT :ZF DELETE;PASTE AFTER .ZL');
    expect(t.texts).toEqual(['b', 'a1', 'a2']);
  });
});

describe('CLIP', () => {
  it('edits a copy that END puts back, adding no line end', async () => {
    const t = await editing('a\n');
    await t.host.writeClipboard('one');
    await t.do('> CLIP', '> C one two');
    expect([t.tabs.at(-1), await t.host.readClipboard()]).toEqual([expect.stringContaining('Clipboard'), 'one']);
    await t.do('> END');
    expect(await t.host.readClipboard()).toBe('two');
  });

  it('puts back unchanged text too, but not at CANCEL', async () => {
    const t = await editing('a\n');
    await t.do('> CUT N .1', '> CLIP N', '> C a b', '> CANCEL', '> CLIP n', '> CUT N .1 APPEND', '> END', '> CLIP N');
    expect(t.texts).toEqual(['a']);
  });
});
