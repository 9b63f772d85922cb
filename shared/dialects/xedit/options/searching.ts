// The options that say what a string matches, and where a search ends.

import { refreshDefinitions } from '../../../commands/line/definitions';
import { Refusal } from '../../../session/message';
import { FARTHEST_COLUMN } from '../../../text/columns';
import { count, keyword, type Call } from '../command';
import { DELIMITER } from '../strings';
import { last, onOff, readOnOff, starred, type Option } from './option';

function switchOf(name: string, key: 'hex' | 'stay' | 'varblank' | 'wrap'): Option {
  return {
    name,
    set: ({ state, operands }) => void (state.settings[key] = last(operands, readOnOff(operands))),
    values: ({ state }) => [onOff(state.settings[key])],
  };
}

/** A switch that goes with a special character. */
export function characterSwitch(name: string, key: 'arbchar' | 'linend', character: 'arbitrary' | 'separator'): Option {
  return {
    name,
    set({ state: { settings }, operands }) {
      const [on, typed] = last(operands, [readOnOff(operands), operands.take(DELIMITER)?.[0]] as const);
      [settings[key], settings[character]] = [on, typed ?? settings[character]];
    },
    values: ({ state: { settings } }) => [onOff(settings[key]), settings[character]],
  };
}

export async function setZone({ edit }: Call, left: number, right: number): Promise<void> {
  if (left > right) throw new Refusal(`The zone can't start in column ${left} and end in column ${right}`);
  await edit.profile.change({ leftBound: left, rightBound: right === Infinity ? null : right });
  refreshDefinitions(edit);
}

export function readColumn({ operands }: Call): number {
  return operands.take(/^\*/) ? Infinity : operands.positive('a column', FARTHEST_COLUMN);
}

const zone: Option = {
  name: 'Zone',
  async set(call) {
    const { state, edit, operands } = call;
    const left = operands.positive('a column', FARTHEST_COLUMN);
    const right = last(operands, operands.ended ? edit.bounds.right : readColumn(call));
    const { trunc } = state.settings;
    if (right > trunc && right < Infinity) throw new Refusal(`The zone can't pass TRUNC, which is ${trunc}`);
    await setZone(call, left, Math.min(right, trunc));
  },
  values: ({ state }) => [state.zone.left, starred(state.zone.right)],
};

const letterCase: Option = {
  name: 'CASE',
  async set({ edit, operands }) {
    const entry = keyword(operands, 'Mixed', 'Uppercase') ?? operands.lacks('MIXED or UPPER');
    const search = last(operands, keyword(operands, 'Respect', 'Ignore'));
    await edit.profile.change({
      caps: entry === 'MIXED' ? 'OFF' : 'ON',
      ...(search && { case: search === 'RESPECT' ? 'C' : 'T' }),
    });
  },
  values: ({ edit }) => [edit.capitalises ? 'UPPER' : 'MIXED', edit.options.case === 'C' ? 'RESPECT' : 'IGNORE'],
};

const span: Option = {
  name: 'SPAN',
  set({ state, operands }) {
    const [on, joint, lines] = last(operands, [
      readOnOff(operands),
      keyword(operands, 'Blank', 'Noblank'),
      count(operands),
    ] as const);
    Object.assign(state.settings, { span: on, spanBlank: joint !== 'NOBLANK', spanLines: lines ?? 2 });
  },
  values: ({ state: { settings } }) => [
    onOff(settings.span),
    settings.spanBlank ? 'BLANK' : 'NOBLANK',
    starred(settings.spanLines),
  ],
};

export const SEARCHING: readonly Option[] = [
  characterSwitch('ARBchar', 'arbchar', 'arbitrary'),
  letterCase,
  switchOf('HEX', 'hex'),
  span,
  switchOf('STAY', 'stay'),
  switchOf('VARblank', 'varblank'),
  switchOf('WRap', 'wrap'),
  zone,
];
