import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EditBuffer } from '../../../shared/text/buffer';
import { History } from '../../../shared/text/history';
import { Flag, isData, newLine, type Line } from '../../../shared/text/line';
import { Lines } from '../../../shared/text/lines';

const plain = ({ text, flags, end, marks }: Line) => ({
  text,
  flags: flags & ~Flag.tagged,
  end,
  tag: marks?.tag,
});

const line = fc
  .record({
    // Long lines fill chunks by their size, and runs of short ones by their count.
    text: fc.oneof(fc.string({ unit: 'binary', maxLength: 6 }), fc.constant('x'.repeat(9000)), fc.constant('a\nb')),
    kind: fc.constantFrom('data', 'data', 'data', 'note'),
    excluded: fc.boolean(),
    end: fc.constantFrom(0, 0, 2),
    tag: fc.constantFrom(undefined, undefined, ':T'),
  })
  .map(({ text, kind, excluded, end, tag }): Line => ({
    text,
    flags: newLine('', kind).flags | (excluded ? Flag.excluded : 0),
    end,
    marks: tag && { tag },
  }));

const lines = fc
  .array(fc.tuple(line, fc.constantFrom(1, 1, 2, 12)), { maxLength: 12 })
  .map((runs) => runs.flatMap(([one, times]) => Array(one.text.length === 1 ? times * 100 : times).fill(one)));

const fraction = fc.double({ min: 0, max: 1, noNaN: true });

const change = fc.record({
  kind: fc.constantFrom('splice', 'retext', 'remove', 'flip', 'insertAfter', 'insertBefore'),
  ends: fc.tuple(fraction, fraction),
  every: fc.integer({ min: 1, max: 5 }),
  inserted: lines,
});

/** Makes one change to the buffer and to a plain array of its body, whose entries keep their identity. */
async function apply(buffer: EditBuffer, model: { line: Line }[], { kind, ends, every, inserted }) {
  const [from, to] = ends.map((end) => Math.round(end * model.length)).sort((a, b) => a - b);
  const extent = { from: from + 1, to: to + 1 };
  const few = inserted.slice(0, 2);
  const entries = (some) => some.map((one) => ({ line: one }));
  if (kind === 'splice') {
    buffer.splice(extent, Lines.of(inserted));
    return model.toSpliced(from, to - from, ...entries(inserted));
  }
  await buffer.edit(extent, (draft) => {
    if (draft.index % every !== 0) return;
    if (kind === 'retext') draft.text = `${draft.text.slice(0, 3)}!`;
    else if (kind === 'flip') draft.flags ^= Flag.excluded;
    else draft[kind](few);
  });
  return model.flatMap((entry, i) => {
    if (i < from || i >= to || (i + 1) % every !== 0) return [entry];
    if (kind === 'retext') entry.line = { ...entry.line, text: `${entry.line.text.slice(0, 3)}!` };
    if (kind === 'flip') entry.line = { ...entry.line, flags: entry.line.flags ^ Flag.excluded };
    if (kind === 'insertAfter') return [entry, ...entries(few)];
    if (kind === 'insertBefore') return [...entries(few), entry];
    return kind === 'remove' ? [] : [entry];
  });
}

const bodyOf = (buffer: EditBuffer) => Array.from(buffer.lines.each(buffer.body), plain);
const newBuffer = (body: Line[]) => new EditBuffer(Lines.of(body), () => undefined);

describe('the line store', () => {
  it('agrees with a plain array, and keeps anchors on their lines', async () => {
    await fc.assert(
      fc.asyncProperty(lines, fc.array(change, { maxLength: 6 }), fraction, async (start, changes, where) => {
        const buffer = newBuffer(start);
        let model = start.map((one) => ({ line: one }));
        const watched = model[Math.floor(where * (model.length - 1))];
        const anchor = buffer.anchor(model.indexOf(watched) + 1);
        for (const one of changes) model = await apply(buffer, model, one);
        expect(bodyOf(buffer)).toEqual(model.map((entry) => plain(entry.line)));
        expect(anchor.index).toBe(model.includes(watched) ? model.indexOf(watched) + 1 : anchor.index);
        expect(anchor.index).toBeLessThan(buffer.lines.count);
      }),
      { numRuns: 60 },
    );
  });

  it('counts line numbers and rows as a walk from the top would', () => {
    fc.assert(
      fc.property(lines, lines, fc.boolean(), (first, second, hide) => {
        const all = [newLine('', 'top'), ...first, ...second];
        const store = Lines.of(all.slice(0, first.length + 1)).concat(Lines.of(second));
        let [number, row] = [0, -1];
        const [wanted, got] = [[], []];
        all.forEach(({ flags }, index) => {
          const startsRow = !(flags & Flag.excluded) || (!hide && !(all[index - 1].flags & Flag.excluded));
          if (startsRow) row++;
          if (isData(flags)) number++;
          wanted.push([number, row, isData(flags) && index, startsRow && index]);
          got.push([
            store.numberOf(index),
            store.rowOf(index, hide),
            isData(flags) && store.indexOfNumber(number),
            startsRow && store.indexOfRow(row, hide),
          ]);
        });
        expect(got).toEqual(wanted);
      }),
      { numRuns: 40 },
    );
  });

  it('undoes and redoes every change exactly', async () => {
    await fc.assert(
      fc.asyncProperty(lines, change, async (start, one) => {
        const buffer = newBuffer(start);
        const history = new History(buffer);
        const before = bodyOf(buffer);
        await apply(
          buffer,
          start.map((entry) => ({ line: entry })),
          one,
        );
        const after = bodyOf(buffer);
        history.undo();
        expect(bodyOf(buffer)).toEqual(before);
        history.redo();
        expect(bodyOf(buffer)).toEqual(after);
      }),
      { numRuns: 40 },
    );
  });

  it('stays in few chunks when lines are inserted one at a time', () => {
    const buffer = newBuffer([]);
    for (let i = 0; i < 5000; i++) buffer.insert(1 + (i >> 1), Lines.of([newLine(`line ${i}`)]));
    expect([...buffer.lines.chunks()].length).toBeLessThan(30);
  });

  it('changes nothing when a visit throws or the work is stopped', async () => {
    const start = Array.from({ length: 3000 }, (_, i) => newLine(`line ${i}`));
    const buffer = new EditBuffer(Lines.of(start), (done) =>
      done > 0.5 ? Promise.reject(new Error('Esc')) : undefined,
    );
    const { revision } = buffer;
    await expect(buffer.edit(buffer.body, (draft) => draft.remove())).rejects.toThrow('Esc');
    expect(buffer.revision).toBe(revision);
  });

  it('refuses to repeat lines past what could be saved', () => {
    expect(() =>
      Lines.of([newLine('a')])
        .repeat(999_999)
        .repeat(999_999),
    ).toThrow('more than 200,000,000 lines');
  });
});
