import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blockOf, linesOf } from '../../../shared/codec/block';
import { skipAscii } from '../../../shared/codec/bytes';
import type { FileBlock } from '../../../shared/codec/file-block';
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
