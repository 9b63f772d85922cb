// Modes, which macros mostly ask for, set and put back.

import { parseField } from '../../commands/numbering/field';
import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import { Refusal } from '../../session/message';
import type { ProfileValues } from '../../session/profile';
import { Failed } from '../return-codes';
import { failingWith, onOrOff } from './control';
import { asColumn, padded, valuesOf, wholeNumber, type Call, type Statement, type Statements } from './statement';

const word = (on: boolean): string => (on ? 'ON' : 'OFF');

/** The modes of ISPF that have no effect here. They are kept, so that a macro reads back what it set. */
export const idleModesOf = attached((_owner: EditSession) => new Map<string, readonly string[]>());

/** The profile's file is written only for a value that differs. */
export async function changeProfile(edit: EditSession, changes: Partial<ProfileValues>): Promise<void> {
  const differing = Object.entries(changes).filter(
    ([key, value]) => edit.options[key as keyof ProfileValues] !== value,
  );
  if (differing.length > 0) await edit.profile.change(Object.fromEntries(differing));
}

/** The first value, unless that is one of the keywords that may stand alone for ON. */
function switchOf(call: Call, ...seconds: string[]): boolean {
  const [value] = valuesOf(call).filter((it) => it !== '' && !seconds.includes(it));
  return onOrOff(call, value);
}

function idle(name: string, usual: readonly string[], ...seconds: string[]): Statement {
  const current = ({ editing }: Call): readonly string[] => idleModesOf(editing.edit).get(name) ?? usual;
  return {
    query: current,
    run(call) {
      const second = valuesOf(call).find((it) => seconds.includes(it)) ?? current(call)[1] ?? '';
      idleModesOf(call.editing.edit).set(name, [word(switchOf(call, ...seconds)), second]);
    },
  };
}

function profileSwitch(key: 'autonum' | 'tabs', ...seconds: string[]): Statement {
  return {
    query: ({ editing: { edit } }) => [word(edit.options[key]), (edit.options[key] && seconds[0]) || ''],
    run: (call) => changeProfile(call.editing.edit, { [key]: switchOf(call, ...seconds) }),
  };
}

const tabsSwitch = profileSwitch('tabs', 'STD', 'ALL');

/** A logical tab character is for typing on a 3270, and is passed over. */
const tabs: Statement = {
  ...tabsSwitch,
  run: (call) =>
    tabsSwitch.run?.({
      ...call,
      operands: valuesOf(call)
        .filter((it) => it.length > 1)
        .join(' '),
    }),
};

/** A file has no statistics to hold it, so it is only kept to be read back. */
function statistic(name: string, usual: number): Statement {
  return {
    query: ({ editing }) => idleModesOf(editing.edit).get(name) ?? [padded(usual, 3)],
    run(call) {
      const value = wholeNumber(valuesOf(call)[0] ?? '');
      if (value < usual || value > 99) throw new Failed(12, `${name} takes a number from ${usual} to 99`);
      idleModesOf(call.editing.edit).set(name, [padded(value, 3)]);
    },
  };
}

const caps: Statement = {
  query: ({ editing }) => [word(editing.edit.capitalises)],
  async run(call) {
    const { edit } = call.editing;
    // AUTO stays in the profile, since a macro that puts CAPS back knows only ON and OFF.
    if (edit.options.caps === 'AUTO') edit.autoCaps = switchOf(call);
    else await changeProfile(edit, { caps: switchOf(call) ? 'ON' : 'OFF' });
  },
};

const NUMBER_WORDS = /^(ON|OFF|(NO)?(STD|COB|COBOL)|(NO)?DIS(PL|PLAY)?|)$/;

const number: Statement = {
  query({ editing }) {
    const field = parseField(editing.edit.options.numtype);
    const cobol = field?.left === 1;
    return [word(!!field), `${field && !cobol ? '' : 'NO'}STD ${cobol ? '' : 'NO'}COBOL ${field ? '' : 'NO'}DISPL`];
  },
  async run(call) {
    const { editing } = call;
    const words = valuesOf(call);
    const wrong = words.find((it) => !NUMBER_WORDS.test(it));
    if (wrong !== undefined) throw new Refusal(`${wrong} is not an operand of NUMBER`);
    if (words.includes('OFF')) return changeProfile(editing.edit, { numtype: 'NONE' });
    await editing.command('NUMBER', styleOf(call));
  },
};

/** Without a style it is the profile's, and else ISPF's standard one. */
function styleOf(call: Call): string {
  const style = valuesOf(call).find((it) => /^(STD|COB|COBOL)$/.test(it));
  return style ?? (call.editing.edit.options.numtype === 'NONE' ? 'STD' : '');
}

const bounds: Statement = {
  query: ({ editing: { edit, width } }) => [edit.bounds.left, edit.options.rightBound ?? width].map(asColumn),
  async run(call) {
    const { edit, width } = call.editing;
    const [first, second = first === undefined ? undefined : '*'] = valuesOf(call);
    const side = (typed: string | undefined, current: number, usual: number): number =>
      typed === undefined ? usual : typed === '*' || typed === '' ? current : wholeNumber(typed);
    const [left, right] = [side(first, edit.bounds.left, 1), side(second, edit.bounds.right, Infinity)];
    if (left < 1 || left > Math.min(right, width)) throw new Failed(12, `The bounds can't be ${left} and ${second}`);
    // The width is what a macro is told of MAX, and so what it gives to put MAX back.
    await changeProfile(edit, { leftBound: left, rightBound: right >= width ? null : right });
    return right > width && right !== Infinity ? 4 : 0;
  },
};

export const MODES: Statements = {
  CAPS: caps,
  'NUMBER NUM NUMB': number,
  'NONUMBER NONUM': { run: ({ editing }) => changeProfile(editing.edit, { numtype: 'NONE' }) },
  'RENUM REN': { run: (call) => call.editing.command('RENUM', styleOf(call)).then(() => 0) },
  'UNNUMBER UNNUM UNNUMB UNN': {
    async run({ editing }) {
      await editing.command('UNNUMBER').catch(failingWith(12));
      await changeProfile(editing.edit, { numtype: 'NONE' });
    },
  },
  AUTONUM: profileSwitch('autonum'),
  HEX: {
    query: ({ editing: { edit } }) => [word(edit.options.hex), edit.options.hex ? edit.options.hexStyle : ''],
    run: (call) =>
      changeProfile(call.editing.edit, {
        hex: switchOf(call, 'VERT', 'DATA'),
        hexStyle: valuesOf(call).includes('DATA') ? 'DATA' : 'VERT',
      }),
  },
  'TABS TAB': tabs,
  PRESERVE: {
    query: ({ editing }) => [word(editing.edit.options.preserve !== 'OFF')],
    async run(call) {
      const { edit } = call.editing;
      if (switchOf(call) === (edit.options.preserve === 'OFF'))
        await call.editing.command('PRESERVE', word(switchOf(call)));
    },
  },
  AUTOSAVE: {
    query: ({ editing: { edit } }) => [word(edit.options.autosave), edit.options.promptAtEnd ? 'PROMPT' : 'NOPROMPT'],
    async run(call) {
      const words = valuesOf(call);
      const autosave = words[0] !== 'PROMPT' && switchOf(call, 'PROMPT', 'NOPROMPT');
      const promptAtEnd = words.includes('PROMPT') || (!autosave && !words.includes('NOPROMPT'));
      await changeProfile(call.editing.edit, { autosave, promptAtEnd });
      return autosave || promptAtEnd ? 0 : 4;
    },
  },
  'BOUNDS BOUND BNDS BND BOU': bounds,
  'PROFILE PROF PRO PR': {
    query: ({ editing: { edit } }) => [edit.profile.name, edit.options.locked ? 'LOCK' : 'UNLOCK'],
    async run(call) {
      const { edit, context } = call.editing;
      const words = valuesOf(call).filter((it) => !/^\d*$/.test(it));
      const [name] = words.filter((it) => !/^((UN)?LOCK|RESET)$/.test(it));
      if (name !== undefined) edit.profile = await context.workspace.profiles.named(name);
      // A count of 0 asks for no profile lines.
      const hidden = words.length === 0 && valuesOf(call).some((it) => /^0+$/.test(it));
      if (name === undefined && !hidden && !words.some((it) => it.endsWith('LOCK')))
        await call.editing.command('PROFILE', words.join(' '));
      else if (words.some((it) => it.endsWith('LOCK'))) await changeProfile(edit, { locked: words.includes('LOCK') });
    },
  },
  IMACRO: {
    query: ({ editing }) => [editing.edit.options.imacro || 'NONE'],
    run: (call) => call.editing.command('IMACRO', valuesOf(call).join(' ')).then(() => 0),
  },
  'HILITE HI HILIGHT': {
    // IBM's 8: the language or the option is not available.
    run: (call) => call.editing.command('HILITE', valuesOf(call).join(' ')).then(() => 0, failingWith(8)),
  },
  'VERSION VERS VER': statistic('VERSION', 1),
  'LEVEL LEV': statistic('LEVEL', 0),
  AUTOLIST: idle('AUTOLIST', ['OFF']),
  'NOTES NOTE': idle('NOTES', ['ON']),
  'NULLS NULL': idle('NULLS', ['ON', 'STD'], 'STD', 'ALL'),
  MACRO_MSG: {
    query: ({ editing }) => [word(editing.reportsMessages)],
    run: (call) => void (call.editing.reportsMessages = switchOf(call)),
  },
  PACK: idle('PACK', ['OFF']),
  STATS: idle('STATS', ['OFF'], 'EXT'),
  'RECOVERY RECOVER RECOV REC': idle('RECOVERY', ['ON', ''], 'SUSP', 'WARN', 'NOWARN'),
  'SETUNDO SETU': idle('SETUNDO', ['ON'], 'STORAGE', 'STG', 'KEEP', 'RECOVER', 'REC'),
};
