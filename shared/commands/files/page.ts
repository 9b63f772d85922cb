import { info, Refusal } from '../../session/message';
import { hasPageMarks } from '../../session/pages';
import { primary } from '../command';
import { keyword, Stage, type Operand } from '../grammar/operands';

/** The sign may stand apart from the number. */
const offset: Operand<number | undefined> = {
  syntax: '[+offset | -offset]',
  stage: Stage.number,
  take(pool) {
    const typed = pool.take(({ word }) => /^[+-]?\d{0,9}$/.test(word ?? '?'), 2).map(({ raw }) => raw);
    if (typed.length > 0 && !/^([+-] ?)?\d+$/.test(typed.join(' ')))
      throw new Refusal(`${typed.join(' ')} is no offset`);
    return typed.length > 0 ? Number(typed.join('')) : undefined;
  },
};

export const page = primary({
  name: 'PAGE',
  summary: 'Show and scroll printer output a page at a time, under EOL AUTO or AUTONL',
  example: 'PAGE ON',
  operands: { mode: keyword('ON', 'OFF', 'SCROLL'), offset },
  async run({ edit, operands: { mode = 'ON', offset } }) {
    if (offset !== undefined && mode !== 'ON') throw new Refusal(`PAGE ${mode} takes no offset`);
    await edit.profile.change({ page: mode, pageOffset: offset ?? 0 });
    const shift = offset ? ` ${offset > 0 ? '+' : ''}${offset}` : '';
    const idle = mode !== 'OFF' && !hasPageMarks(edit) ? '; it takes effect under EOL AUTO or AUTONL' : '';
    return info(`PAGE is ${mode}${shift}${idle}`);
  },
});
