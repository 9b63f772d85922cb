import { info, Refusal, warning } from '../../session/message';
import { primary } from '../command';
import { flag, keyword, onOff } from '../grammar/operands';
import { showHex } from './entries';
import { profileSetting, profileSwitch } from './setting';

const searchCase = profileSetting({
  name: 'CASE',
  summary: 'Choose whether plain strings match letter case (C) or ignore it (T)',
  example: 'CASE C',
  key: 'case',
  operand: keyword('C', 'T'),
});

const hex = primary({
  name: 'HEX',
  summary: "Show each line's bytes under it, where they can be typed over; DATA writes them as one string",
  example: 'HEX ON',
  operands: { on: onOff, style: keyword('VERT', 'DATA') },
  async run({ edit, operands: { on = true, style } }) {
    if (style && !on) throw new Refusal(`HEX can't take both OFF and ${style}`);
    const hexStyle = style ?? 'VERT';
    await edit.profile.change({ hex: on, ...(hexStyle !== edit.options.hexStyle && { hexStyle }) });
    return info(`HEX is ${showHex(edit.options)}`);
  },
});

const recovery = primary({
  name: 'RECOVERY',
  aliases: ['RECOVER', 'RECOVRY', 'RECVRY', 'RECOV', 'RECVR', 'REC'],
  summary: 'Choose whether unsaved changes to this type of file go to the crash journal',
  example: 'RECOVERY ON',
  operands: { mode: keyword('ON SUSP', 'OFF'), warns: keyword('WARN', 'NOWARN') },
  async run({ edit, operands: { mode = 'ON', warns } }) {
    if (warns && mode === 'ON') throw new Refusal(`${warns} goes with RECOVERY OFF`);
    await edit.profile.change({ recovery: mode === 'ON' });
    if (mode === 'ON' || warns === 'NOWARN') return info(`RECOVERY is ${mode}`);
    return warning(`RECOVERY is OFF: a crash loses the unsaved changes to ${edit.profile.name} files`);
  },
});

const nulls = primary({
  name: 'NULLS',
  aliases: ['NULL', 'NUL'],
  summary: 'Tell that a line always has room for inserting, as under NULLS ON in ISPF',
  example: 'NULLS ON',
  operands: { on: onOff, style: keyword('STD', 'ALL') },
  run({ operands: { on = true } }) {
    if (!on) throw new Refusal("NULLS can't be OFF: the blanks after a line never stop an insertion");
    return info('NULLS is always ON: a line has room for inserting, and blanks that the cursor passes are kept');
  },
});

const hide = primary({
  name: 'HIDE',
  summary: 'Take the rows that stand for excluded lines off the screen',
  example: 'HIDE ON',
  operands: { on: onOff, excluded: flag('X EX EXC EXCLUDE EXCLUDED') },
  run({ edit, operands: { on = true } }) {
    edit.view.hide = on;
    return info(`HIDE is ${on ? 'ON' : 'OFF'}`);
  },
});

export const MODES = [
  searchCase,
  hex,
  hide,
  recovery,
  nulls,
  profileSwitch('COLS', 'cols', 'Keep a ruler above the text', ['COL']),
  profileSwitch('TABS', 'tabs', 'Have the Tab key use the stops of the TABS line', ['TAB']),
  profileSwitch('MARK', 'mark', 'Draw the vertical lines that the MARK line asks for'),
  profileSwitch('FOLD', 'fold', 'Show the text in upper case, without changing it'),
];
