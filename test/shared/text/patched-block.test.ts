import fc from 'fast-check';
import { expect, it } from 'vitest';
import { blockOf, linesOf } from '../../../shared/codec/block';
import { EditBuffer } from '../../../shared/text/buffer';
import { Chunk } from '../../../shared/text/chunk';
import { Lines } from '../../../shared/text/lines';

const short = fc.string({ unit: fc.constantFrom('a', ' ', '𠮶', '𠮷', '\n'), maxLength: 3 });
/** Lines are mostly alike, since only a small difference is kept as a patch. */
const text = fc.oneof(
  short,
  ...[0, 20, 40].map((at) => short.map((part) => '-'.repeat(at) + part + '-'.repeat(40 - at))),
);

function stored(texts: string[]) {
  const ends = Uint8Array.from(texts, (_, i) => i % 3);
  const counter = { decoded: 0 };
  const decode = () => (counter.decoded++, blockOf(texts, ends));
  return {
    counter,
    buffer: new EditBuffer(Lines.ofChunks([new Chunk({ count: texts.length, decode })]), () => undefined),
  };
}

it('gives what a plain array gives, after any rounds of changes to a stored block', async () => {
  const rounds = fc.array(fc.array(fc.tuple(fc.nat(), text), { maxLength: 4 }), { maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(fc.array(text, { minLength: 1, maxLength: 40, size: 'max' }), rounds, async (texts, changes) => {
      const { buffer } = stored(texts);
      const model = [...texts];
      for (const round of changes) {
        for (const [at, wanted] of round) model[at % model.length] = wanted;
        await buffer.edit(buffer.body, (line) => (line.text = model[line.index - 1]!));
        const lines = [...buffer.lines.each(buffer.body)];
        expect(lines.map((line) => [line.text, line.end])).toEqual(model.map((wanted, i) => [wanted, i % 3]));
      }
    }),
  );
});

it('keeps the stored block under a few changes, and drops it under many', async () => {
  const texts = Array.from({ length: 30 }, (_, i) => `line ${i} of some length`);
  for (const [changed, readsAgain] of [
    [2, 1],
    [25, 0],
  ] as const) {
    const { buffer, counter } = stored(texts);
    await buffer.edit({ from: 1, to: 1 + changed }, (line) => (line.text = line.text.toUpperCase()));
    counter.decoded = 0;
    const [block] = buffer.lines.savedBlocks();
    expect(linesOf('decode' in block! ? block.decode() : block!)[1]).toBe('LINE 1 OF SOME LENGTH');
    expect(counter.decoded).toBe(readsAgain);
  }
});
