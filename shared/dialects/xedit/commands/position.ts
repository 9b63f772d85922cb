// The commands that move the current line.

import { recase } from '../../../search/characters';
import { arrive, soleCount, type Call, type Result, type XeditCommand } from '../command';
import { edgeOf, inReach, step, type Direction, type LineTest } from '../scope';
import type { XeditState } from '../state';
import { readText } from '../strings';
import { lineTestOf, notFound, readTarget, resolve, search } from '../targets';

async function searchFor(state: XeditState, direction: Direction, test: LineTest, typed: string): Promise<number> {
  const { stay, wrap } = state.settings;
  const found = await search(state, direction, test, wrap);
  if (found !== undefined) return found;
  if (!stay && !wrap) state.current = edgeOf(state, direction);
  throw notFound(typed);
}

export const locate: XeditCommand = {
  name: 'Locate',
  async run(call) {
    const { state, operands } = call;
    const target = readTarget(call);
    const index = await (target.kind === 'string'
      ? searchFor(state, target.direction, lineTestOf(state, target), target.typed)
      : resolve(state, target));
    const result = arrive(state, await inReach(state, index));
    return operands.ended ? result : call.perform(operands.rest);
  },
};

/** A blank in the text matches anything, and an underscore a blank too. */
function beginsWith({ edit }: XeditState, text: string): LineTest {
  const fold = (it: string): string => (edit.options.case === 'T' ? recase(it, 'upper') : it);
  const wanted = Array.from(fold(text));
  return (chunk, at) => {
    const characters = fold(chunk.textAt(at).slice(0, 2 * wanted.length))[Symbol.iterator]();
    return wanted.every((character) => {
      const found = characters.next().value ?? ' ';
      return character === ' ' || character === found || (character === '_' && found === ' ');
    });
  };
}

async function find({ state, operands }: Call, direction: Direction): Promise<Result> {
  if (operands.ended) operands.lacks('the text that the line begins with');
  const text = readText(state, operands);
  return arrive(state, await searchFor(state, direction, beginsWith(state, text), text));
}

async function move({ state, operands }: Call, direction: Direction): Promise<Result> {
  return arrive(state, await step(state, state.current, direction * soleCount(operands)));
}

export const POSITION: readonly XeditCommand[] = [
  locate,
  { name: 'Up', run: (call) => move(call, -1) },
  { name: 'Down', run: (call) => move(call, 1) },
  { name: 'Next', run: (call) => move(call, 1) },
  {
    name: 'TOP',
    run({ state, operands }) {
      operands.end();
      state.current = state.top;
    },
  },
  {
    name: 'Bottom',
    async run({ state, operands }) {
      operands.end();
      state.current = await step(state, state.bottom, -1);
    },
  },
  { name: 'Find', run: (call) => find(call, 1) },
  { name: 'FINDUp', run: (call) => find(call, -1) },
  { name: 'FUP', run: (call) => find(call, -1) },
];
