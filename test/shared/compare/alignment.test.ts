import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { align, lineCount } from '../../../shared/compare/alignment';

const pace = () => undefined;
const aligned = (ours: number[], theirs: number[], budget?) =>
  align(Float64Array.from(ours), Float64Array.from(theirs), pace, budget);
const file = (kinds: number) => fc.array(fc.nat(kinds), { maxLength: 60, size: 'max' });
const files = fc.constantFrom(2, 8, 60).chain((kinds) => fc.tuple(file(kinds), file(kinds)));

function patched(ours: number[], theirs: number[], differences) {
  const lines = [...ours];
  for (const { ours: gone, theirs: added } of differences.toReversed())
    lines.splice(gone.from, gone.to - gone.from, ...theirs.slice(added.from, added.to));
  return lines;
}

function longestCommon(ours: number[], theirs: number[]) {
  let above = new Array(theirs.length + 1).fill(0);
  for (const line of ours) {
    const row = [0];
    theirs.forEach((other, i) => row.push(line === other ? above[i] + 1 : Math.max(above[i + 1], row[i])));
    above = row;
  }
  return above.at(-1);
}

describe('aligning two files', () => {
  it('finds the fewest lines that turn ours into theirs', () =>
    fc.assert(
      fc.asyncProperty(files, fc.constantFrom(0, 30, 1e6), async ([ours, theirs], unbroken) => {
        const { differences, rough } = await aligned(ours, theirs, { unbroken });
        expect(patched(ours, theirs, differences)).toEqual(theirs);
        expect([lineCount(differences, 'ours'), rough]).toEqual([ours.length - longestCommon(ours, theirs), false]);
      }),
      { numRuns: 1000 },
    ));

  it('turns ours into theirs on any budget', () =>
    fc.assert(
      fc.asyncProperty(files, fc.nat(200), fc.nat(3000), async ([ours, theirs], attempt, total) => {
        const { differences } = await aligned(ours, theirs, { unbroken: 20, attempt, line: 1, total });
        expect(patched(ours, theirs, differences)).toEqual(theirs);
      }),
    ));

  it('finds a moved block exactly, even when the budget is too small to compare it whole', async () => {
    const ours = Array.from({ length: 3000 }, (_, i) => i);
    const { differences, rough } = await aligned(ours, [...ours.slice(1000), ...ours.slice(0, 1000)], {
      attempt: 100,
      line: 1,
      total: 1e5,
    });
    expect([differences.length, lineCount(differences, 'ours'), rough]).toEqual([2, 1000, false]);
  });

  it('says when it has settled for a rough answer', async () => {
    const noise = (seed: number) => fc.sample(fc.boolean(), { numRuns: 2000, seed }).map(Number);
    expect((await aligned(noise(1), noise(2), { attempt: 1000, line: 1, total: 1e5 })).rough).toBe(true);
  });
});
