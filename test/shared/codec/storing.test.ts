import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blockOf, linesOf } from '../../../shared/codec/block';
import { skipAscii } from '../../../shared/codec/bytes';
import type { FileBlock } from '../../../shared/codec/file-block';
import { patch } from '../../../shared/text/patched-block';
import { open, type Settings } from './files';

const unit = fc.constantFrom('a', ' ', 'é', '€', '𠮷', '\t', '\r', '\n', '\ufeff', '\ufffd', '\udcc3', '\udca9');
const someLines = fc.array(fc.string({ unit, maxLength: 3 }), { minLength: 1, maxLength: 3 });

const FILES: [string, Buffer, Settings][] = [
  ['LF', Buffer.from('a\nb\n'), {}],
  ['CRLF', Buffer.from('a\r\nb\r\n'), {}],
  ['EOL LF', Buffer.from('a\nb\n'), { eol: 'LF' }],
  ['ANSI', Buffer.from('a\nb\n'), { source: 'ANSI' }],
  ['XTABS', Buffer.from('a\nb\n'), { xtabs: 4 }],
  ['UTF-16', Buffer.from('\ufeffa\r\nb\r\n', 'utf16le'), {}],
];

test.each(FILES)(
  'lines that are stored as bytes in a file with %s read and save as they would have',
  (_, bytes, settings) => {
    const file = open(bytes, settings);
    const model = file.stored[0] as FileBlock;
    expect(model.storeAlike(blockOf(['plain']))).toBeDefined();
    fc.assert(
      fc.property(someLines, (lines) => {
        const stored = model.storeAlike(blockOf(lines));
        if (!stored) return;
        expect(linesOf(stored.decode())).toEqual(lines);
        expect(stored.decode().ends).toBeUndefined();
        expect(file.save([stored, model])).toEqual(file.save([blockOf(lines), model]));
      }),
    );
  },
);

const PADDING = '-'.repeat(60);

test.each([
  ['LF', '\n', {}],
  ['CRLF', '\r\n', {}],
  ['EOL LF', '\n', { eol: 'LF' }],
  ['XTABS', '\n', { xtabs: 4 }],
  ['PRESERVE OFF', '\r\n', { preserve: 'OFF' }],
] as [string, string, Settings][])(
  'patches that are made in the bytes of a file with %s save as text',
  (_, end, settings) => {
    const units = fc.constantFrom('é', '\t', '\r', '\n', '\f');
    const part = fc.string({
      unit: fc.oneof({ arbitrary: fc.constantFrom('a', 'b', ' '), weight: 30 }, units),
      maxLength: 3,
    });
    const texts = fc.array(part, { minLength: 1, maxLength: 4 });
    let spliced = 0;
    fc.assert(
      fc.property(texts, fc.array(fc.option(part, { nil: undefined })), fc.boolean(), (olds, news, ended) => {
        const file = open(Buffer.from([PADDING, PADDING, ...olds].join(end) + (ended ? end : '')), settings);
        const [first, ...rest] = file.stored;
        const patched = patch(first, file.decoded[0], [undefined, ...news].slice(0, first.count));
        const bytes = patched?.forSaving?.();
        if (!bytes) return;
        spliced++;
        expect(bytes.decode()).toEqual(patched!.decode());
        expect(file.save([bytes, ...rest])).toEqual(file.save([patched!, ...rest]));
      }),
      { numRuns: 500 },
    );
    expect(spliced).toBeGreaterThan(20);
  },
);

test('a patch that leaves a CR at the end of a line is not made in the bytes', () => {
  const file = open(Buffer.from(`${PADDING}\n${PADDING}\na\rb\nc\n`), { eol: 'LF' });
  const patched = (text: string) => patch(file.stored[0], file.decoded[0], [undefined, undefined, text])!;
  expect(linesOf(patched('a\r').decode())[2]).toBe('a\r');
  expect(patched('a\r').forSaving!()).toBeUndefined();
});

test('the first byte that is not ASCII is found at any distance and alignment', () => {
  const place = fc.nat(13_000);
  fc.assert(
    fc.property(fc.nat(3), place, place, (offset, from, high) => {
      const bytes = new Uint8Array(13_004).subarray(offset);
      bytes[high] = 0x80;
      expect(skipAscii(bytes, from)).toBe(high >= from ? high : bytes.length);
    }),
  );
});
