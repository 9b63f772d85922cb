import { excerpt, info, Refusal, type Message } from '../../session/message';
import { primary, type EditContext, type PrimaryCommand } from '../command';
import { flag, keyword, onOff, Stage, type Operand } from '../grammar/operands';
import { profileSetting } from '../profile/setting';
import { describeField, parseField, type SequenceField } from './field';
import { blankNumbers, isNonText, mendNumbers, renumberLines } from './number-lines';

const STYLES = { COB: [1, 6], STD: [73, 80], IBM: [73, 80] } as const;

const columns: Operand<number[]> = {
  syntax: '[start-column end-column]',
  stage: Stage.number,
  take: (pool) => pool.take(({ word }) => /^-?\d{1,9}$/.test(word ?? ''), 2).map(({ raw }) => Number(raw)),
};

/** ISPF names the columns on the command itself. */
const ispfStyle = keyword('STD', 'COB COBOL');

async function setType({ edit }: EditContext, numtype: string): Promise<Message> {
  await edit.profile.change({ numtype });
  return info(`NUMTYPE is ${numtype}`);
}

const numtype = primary({
  name: 'NUMTYPE',
  summary: 'Say which columns hold sequence numbers',
  example: 'NUMTYPE 73 80',
  operands: { style: keyword('NONE', 'COB COBOL', 'STD', 'IBM'), columns, trunc: flag('TRUNC'), real: flag('REAL') },
  run(context) {
    const { style, columns: typed, trunc, real } = context.operands;
    const more = typed.length > 0 || trunc || real;
    if (!style && !more) return info(`NUMTYPE is ${context.edit.options.numtype}`);
    if (style === 'NONE') {
      if (more) throw new Refusal('NUMTYPE NONE takes no other operand');
      return setType(context, 'NONE');
    }
    if (style && typed.length > 0) throw new Refusal(`NUMTYPE can't take both ${style} and columns`);
    const [left, right] = style ? STYLES[style] : typed;
    if (left === undefined || right === undefined) throw new Refusal('NUMTYPE needs a start and an end column');
    return setType(context, describeField({ left, right, truncates: trunc || style === 'IBM', real }));
  },
});

async function fieldFor(context: EditContext, style?: 'STD' | 'COB'): Promise<SequenceField> {
  const { workspace, edit } = context;
  edit.requireChangeable();
  if (isNonText(workspace, edit)) throw new Refusal(`${excerpt(edit.title)} is of a type that is listed as not text`);
  if (style) await setType(context, STYLES[style].join(' '));
  const field = parseField(edit.options.numtype);
  if (!field) throw new Refusal('NUMTYPE is NONE; say where the numbers go, as with NUMTYPE STD or NUMTYPE COB');
  return field;
}

const number = primary({
  name: 'NUMBER',
  aliases: ['NUM', 'NUMB'],
  summary: 'Give sequence numbers to the lines that lack one or are out of order',
  example: 'NUMBER STD',
  operands: { on: onOff, style: ispfStyle },
  async run(context) {
    const { on, style } = context.operands;
    if (on === false && style) throw new Refusal(`NUMBER can't take both OFF and ${style}`);
    return on === false ? setType(context, 'NONE') : mendNumbers(context.edit, await fieldFor(context, style));
  },
});

const nonumber = primary({
  name: 'NONUMBER',
  aliases: ['NONUM', 'NONUMB', 'NONUMBR'],
  summary: 'Turn numbering off, as NUMTYPE NONE does, and leave the numbers in the text',
  example: 'NONUMBER',
  operands: {},
  run: (context) => setType(context, 'NONE'),
});

const renum = primary({
  name: 'RENUM',
  aliases: ['REN', 'RENUMBER'],
  summary: 'Give every line a new sequence number, in even steps',
  example: 'RENUM STD',
  operands: { style: ispfStyle },
  changesData: true,
  run: async (context) => renumberLines(context.edit, await fieldFor(context, context.operands.style)),
});

const unnumber = primary({
  name: 'UNNUMBER',
  aliases: ['UNN', 'UNNUM', 'UNNUMB'],
  summary: 'Blank the sequence numbers',
  example: 'UNNUMBER STD',
  operands: { style: ispfStyle },
  changesData: true,
  run: async (context) => blankNumbers(context.edit, await fieldFor(context, context.operands.style)),
});

const autonum = profileSetting({
  name: 'AUTONUM',
  summary: 'Renumber a changed file each time it is saved',
  example: 'AUTONUM ON',
  key: 'autonum',
  operand: onOff,
});

const order = primary({
  name: 'ORDER',
  summary: "Report the screen's line numbers, which always run from 1 without gaps",
  example: 'ORDER',
  operands: {},
  run: ({ edit: { lines } }) =>
    info(lines.dataCount === 0 ? 'The file has no lines' : `The line numbers run from 1 to ${lines.dataCount}`),
});

/** Sequence numbers. */
export const NUMBERING_COMMANDS: readonly PrimaryCommand[] = [
  numtype,
  number,
  nonumber,
  renum,
  unnumber,
  autonum,
  order,
];
