import { info, Refusal } from '../../session/message';
import { exemptFromState, includeInState } from '../../state/keeping';
import { primary } from '../command';
import { keyword } from '../grammar/operands';

export const state = primary({
  name: 'STATE',
  aliases: ['STATS'],
  summary: 'Have labels, tags, excluded lines, notes, pens and the position come back when a file is opened again',
  example: 'STATE ON',
  operands: { mode: keyword('ON', 'OFF', 'MOST', 'FEW', 'DELETE DEL', 'CREATE') },
  async run({ workspace, edit, operands: { mode } }) {
    if (mode !== 'DELETE' && mode !== 'CREATE') {
      if (mode) await edit.profile.change({ state: mode });
      return info(`STATE is ${edit.options.state}`);
    }
    const file = edit.currentFile;
    const { path } = file.origin;
    const needed = mode === 'DELETE' ? 'MOST' : 'FEW';
    if (file.options.state !== needed) throw new Refusal(`STATE ${mode} needs STATE ${needed}`);
    if (path === undefined) throw new Refusal(`${file.title} has no file to keep STATE for`);
    await (mode === 'DELETE' ? exemptFromState : includeInState)(workspace, file, path);
    return info(`STATE is ${mode === 'DELETE' ? 'no longer ' : ''}kept for ${file.title}`);
  },
});

export const start = primary({
  name: 'START',
  summary: 'Choose where a file opens: at its top, its end, where it was left, at .START, or at what has been added',
  example: 'START LAST',
  operands: { place: keyword('FIRST OFF', 'LAST', 'PRIOR', 'LABEL', 'NEW') },
  async run({ edit, operands: { place } }) {
    const lacksState = (wanted: string): boolean => edit.options.state === 'OFF' && !['FIRST', 'LAST'].includes(wanted);
    if (place && lacksState(place)) throw new Refusal(`START ${place} needs STATE ON`);
    if (place) await edit.profile.change({ start: place });
    const current = edit.options.start;
    return info(`START is ${current}${lacksState(current) ? ', which means FIRST under STATE OFF' : ''}`);
  },
});
