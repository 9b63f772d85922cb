import { info } from '../../session/message';
import { primary } from '../command';
import { convert, flag, keyword, onOff } from '../grammar/operands';
import { profileSetting, profileSwitch } from './setting';

const searchCase = profileSetting({
  name: 'CASE',
  summary: 'Choose whether plain strings match letter case (C) or ignore it (T)',
  example: 'CASE C',
  key: 'case',
  operand: keyword('C', 'T'),
});

const hex = profileSetting({
  name: 'HEX',
  summary: "Show each line's bytes under it, where they can be typed over",
  example: 'HEX ON',
  key: 'hex',
  operand: convert(keyword('ON VERT', 'OFF'), (word) => word && word === 'ON'),
  alone: () => true,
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
  profileSwitch('COLS', 'cols', 'Keep a ruler above the text', ['COL']),
  profileSwitch('TABS', 'tabs', 'Have the Tab key use the stops of the TABS line', ['TAB']),
  profileSwitch('MARK', 'mark', 'Draw the vertical lines that the MARK line asks for'),
  profileSwitch('FOLD', 'fold', 'Show the text in upper case, without changing it'),
];
