import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { countByte, skipAscii } from '../../../shared/codec/bytes';
import { encodingNamed } from '../../../shared/codec/encoding';
import { UnfitLinesError } from '../../../shared/codec/writer';
import { block, hex, open, type Settings } from './files';

const sources = ['AUTO', 'ANSI', 'UTF8', 'UTF16', 'UTF16BE', 'EBCDIC', 'IBM-1047', 'IBM-273'];
const telling = '0a 0d 0d0a 0c 00 15 25 0d25 1a 3f 09 20 40 41 c1 85 c285 c3a9 f09f9880 efbbbf fffe feff efbfbd'
  .concat(' 0a00 0d00 000a 000d 0c00 4100 3dd800de 00d8 00dc 00050000 00040000 00000001 01000000 00000000 2c2c')
  .split(' ')
  .map(hex);
const piece = fc.oneof({ arbitrary: fc.constantFrom(...telling), weight: 5 }, fc.uint8Array({ maxLength: 3 }));
const anyBytes = fc.array(piece, { maxLength: 14 }).map((pieces) => Buffer.concat(pieces));

const layouts: Settings[] = [
  ...['DETECT', 'CRLF', 'LF', 'CR', 'NL', 'AUTONL', 'AUTO', '2C', '2C2C', 'A9', '0A41'].map((eol) => ({ eol })),
  ...[1, 4, 5].map((lrecl) => ({ recfm: 'F' as const, eol: 'NONE', lrecl })),
  ...(['V', 'VBI', 'VLI'] as const).map((recfm) => ({ recfm })),
];
const numRuns = Number(process.env.CODEC_RUNS ?? 300);

describe.each(layouts)('any bytes, read as %o', (layout) => {
  const forAnyFile = (law: (file: ReturnType<typeof open>, bytes: Buffer, pick: number) => void) =>
    fc.property(anyBytes, fc.constantFrom(...sources), fc.nat(), (bytes, source, pick) =>
      law(open(bytes, { ...layout, source }), bytes, pick),
    );
  // EOL AUTO merges overprinting, so there a line's text is not all of its bytes.
  const isMerged = (file) => file.stored.length > 1 || (layout.eol === 'AUTO' && overprints(file));
  const overprints = (file) => file.stored.some((it) => /\r[^\r\n\f]/.test(file.format.encoding.decode(it.bytes)));

  it('are saved as they were: untouched, decoded, or split into single lines', () => {
    const law = forAnyFile((file, bytes) => {
      expect(file.lines.length).toBe(file.stored.reduce((sum, { count }) => sum + count, 0));
      expect(file.save()).toEqual(bytes);
      if (isMerged(file)) return;
      expect(file.save(file.decoded)).toEqual(bytes);
      expect(file.save(file.lines.map((line, index) => block([line], [file.ends[index]])))).toEqual(bytes);
    });
    fc.assert(law, { numRuns });
  });

  it('differ only in the character that was changed', () => {
    const law = forAnyFile((file, bytes, pick) => {
      const at = pick % file.lines.length;
      if (!/^[!-Y[-~]/.test(file.lines[at] ?? '') || isMerged(file)) return;
      const saved = file.saveLines(file.lines.with(at, `Z${file.lines[at].slice(1)}`));
      expect(saved.length).toBe(bytes.length);
      expect(saved.filter((byte, index) => byte !== bytes[index]).length).toBe(1);
    });
    fc.assert(law, { numRuns });
  });

  // A fixed record's padding would read back as text.
  if (layout.lrecl) return;

  it('read back with a line added at the end, or are refused', () => {
    const law = forAnyFile((file) => {
      let saved: Buffer;
      try {
        saved = file.save([...file.stored, block(['Z'])]);
      } catch (error) {
        if (error instanceof UnfitLinesError) return;
        throw error;
      }
      expect(open(saved, { ...layout, source: file.format.encoding.name }).lines).toEqual([...file.lines, 'Z']);
    });
    fc.assert(law, { numRuns });
  });
});

it.each(layouts)('keeps a file of many blocks, some of them decoded, under %o', (layout) => {
  const bytes = Buffer.concat(fc.sample(piece, 4000).flatMap((it) => [it, Buffer.alloc(20, 0x41)]));
  for (const source of ['UTF8', 'UTF16BE', 'EBCDIC']) {
    const file = open(bytes, { ...layout, source });
    const parts = file.stored.map((it, index) => (index % 2 && it.count > 1 ? it.decode() : it));
    expect(file.save(parts).equals(bytes)).toBe(true);
  }
});

it('encodes what it decoded as the same bytes', () => {
  const law = fc.property(anyBytes, fc.constantFrom(...sources.slice(1)), (bytes, name) => {
    const encoding = encodingNamed(name);
    expect(Buffer.from(encoding.encode(encoding.decode(bytes)))).toEqual(bytes);
  });
  fc.assert(law, { numRuns });
});

it('scans words as it would scan bytes, at any alignment', () => {
  const law = fc.property(
    fc.array(fc.constantFrom(10, 11, 0, 65, 65, 138), { size: 'large' }),
    fc.nat(7),
    (all, from) => {
      const bytes = Uint8Array.from(all).subarray(from);
      expect(countByte(bytes, 10)).toBe(bytes.filter((byte) => byte === 10).length);
      expect(skipAscii(bytes, 0)).toBe([...bytes, 138].indexOf(138));
    },
  );
  fc.assert(law);
  expect(countByte(new Uint8Array(5000).fill(10), 10)).toBe(5000);
});
