import { excerpt, info, Refusal, suggestion } from '../../session/message';
import { FARTHEST_COLUMN } from '../../text/columns';
import { primary } from '../command';
import { Stage, type Operand } from '../grammar/operands';
import type { Token } from '../grammar/tokens';
import { refreshDefinitions } from '../line/definitions';

const columns: Operand<Token[]> = {
  syntax: '[[left] right | MAX]',
  stage: Stage.number,
  words: ['MAX'],
  take: (pool) => pool.take(() => true, 2),
};

/** Infinity for MAX. As in ISPF, `*` keeps the bound as it is. */
function columnOf({ raw, word = '' }: Token, current: number): number {
  if (word === '*') return current;
  if (['MAX', 'M', '+'].includes(word)) return Infinity;
  if (!/^\d+$/.test(word)) throw new Refusal(`${excerpt(raw)} is not a column${suggestion(raw, ['MAX'])}`);
  if (Number(word) < 1 || Number(word) > FARTHEST_COLUMN) throw new Refusal(`There is no column ${excerpt(raw)}`);
  return Number(word);
}

export const bounds = primary({
  name: 'BOUNDS',
  aliases: ['BOUND', 'BNDS', 'BND', 'BOU'],
  summary: 'Set the columns that searches, shifts and text commands keep within',
  example: 'BOUNDS 8 72',
  operands: { columns },
  async run({ edit, operands }) {
    const [last, first] = [...operands.columns].reverse();
    const left = first ? columnOf(first, edit.bounds.left) : 1;
    const right = last ? columnOf(last, edit.bounds.right) : Infinity;
    if (left >= right) throw new Refusal('The left bound must be less than the right bound');
    await edit.profile.change({ leftBound: left, rightBound: right === Infinity ? null : right });
    refreshDefinitions(edit);
    return info(`BOUNDS are ${left} to ${right === Infinity ? 'MAX' : right}`);
  },
});
