import { choiceOf, colouringOf } from '../../colour/colouring';
import type { EditSession } from '../../session/edit-session';
import { excerpt, info, Refusal, suggestion, warning, type Message } from '../../session/message';
import type { ProfileValues } from '../../session/profile';
import type { Workspace } from '../../session/workspace';
import { primary } from '../command';
import { convert, flag, keyword, name, onOff, Stage, type Operand, type Operands } from '../grammar/operands';
import { findUnmatched } from './unmatched';

const KEYWORDS = [
  'ON',
  'OFF',
  'AUTO',
  'FIND',
  'RESET',
  'LOGIC',
  'IFLOGIC',
  'DOLOGIC',
  'NOLOGIC',
  'PAREN',
  'CURSOR',
  'SEARCH',
];
const LOGICS = { LOGIC: 'ON', IFLOGIC: 'IF', DOLOGIC: 'DO', NOLOGIC: 'OFF' } as const;
const LAST_MARGIN = 32_760;
const PLAINLY: Partial<ProfileValues> = {
  hiliteLogic: 'OFF',
  hiliteParen: false,
  hiliteCursor: false,
  hiliteMargins: 'OFF',
};

/** As the profile holds them. `*` is the edge of the line. */
const margins: Operand<string | undefined> = {
  syntax: '[MARGINS(left,right)]',
  stage: Stage.phrase,
  take(pool) {
    const [token] = pool.take(({ word }) => /^MARGINS\b/.test(word ?? ''), 1);
    if (!token) return undefined;
    const [, first, second] = /^MARGINS\((\d+|\*),(\d+|\*)\)$/i.exec(token.raw) ?? [];
    if (first === '*' && second === '*') return 'OFF';
    const [left, right] = [first === '*' ? 1 : Number(first), second === '*' ? LAST_MARGIN : Number(second)];
    if (left >= 1 && left <= right && right <= LAST_MARGIN) return `${left} ${right}`;
    throw new Refusal(`MARGINS takes two columns from 1 to ${LAST_MARGIN}, as in MARGINS(2,72), or * for either`);
  },
};

async function checkLanguage(workspace: Workspace, language: string): Promise<void> {
  const names = await colouringOf(workspace).names();
  if (names.includes(language)) return;
  const hint = suggestion(language, [...KEYWORDS, ...names]);
  throw new Refusal(`${excerpt(language)} is not an operand of HILITE, a language or an AUTO file${hint}`);
}

/** Every new profile starts as a copy of DEFAULT, so a language that was stored there would colour all types of file. */
async function setLanguage(file: EditSession, language: string): Promise<void> {
  const forTab = language !== 'AUTO' && file.profile.effective.name === 'DEFAULT';
  if (!forTab && language !== file.options.hiliteLanguage) await file.profile.change({ hiliteLanguage: language });
  choiceOf(file).ownLanguage = forTab ? language : undefined;
}

function describe(file: EditSession): Message {
  const { hiliteAuto, hiliteFind, hiliteLogic, hiliteParen, hiliteCursor, hiliteMargins } = file.options;
  const { autoFile, language, ownLanguage } = choiceOf(file);
  const source = language?.names[0] ?? autoFile?.name ?? 'no language found';
  const auto = hiliteAuto ? `ON (${source}${ownLanguage ? ', for this tab' : ''})` : 'OFF';
  const extras = [
    hiliteLogic !== 'OFF' && `${hiliteLogic === 'ON' ? '' : hiliteLogic}LOGIC`,
    hiliteParen && 'PAREN',
    hiliteCursor && 'CURSOR',
    hiliteMargins !== 'OFF' && `MARGINS(${hiliteMargins.replace(' ', ',')})`,
  ].filter(Boolean);
  const text = `HILITE AUTO is ${auto}, FIND is ${hiliteFind ? 'ON' : 'OFF'}${extras.length > 0 ? `, with ${extras.join(' ')}` : ''}`;
  return autoFile?.trouble ? warning(`${text}. ${autoFile.trouble}`) : info(text);
}

const OPERANDS = {
  on: onOff,
  auto: flag('AUTO'),
  find: flag('FIND'),
  logic: keyword('LOGIC', 'IFLOGIC', 'DOLOGIC', 'NOLOGIC'),
  paren: flag('PAREN'),
  cursor: flag('CURSOR'),
  margins,
  search: flag('SEARCH'),
  reset: flag('RESET'),
  language: convert(name('language'), (typed) => typed?.toUpperCase()),
};

/** ON or OFF is for the options that are named with it, and alone for AUTO and FIND. As in ISPF, PAREN and CURSOR toggle. */
function changesOf(operands: Operands<typeof OPERANDS>, now: ProfileValues): Partial<ProfileValues> {
  const { on, auto, find, logic, paren, cursor, margins, search, reset, language } = operands;
  const value = on ?? true;
  const changes: Partial<ProfileValues> = {
    ...(logic && { hiliteLogic: value ? LOGICS[logic] : 'OFF' }),
    ...(paren && { hiliteParen: on ?? !now.hiliteParen }),
    ...(cursor && { hiliteCursor: on ?? !now.hiliteCursor }),
    ...(margins && { hiliteMargins: value ? margins : 'OFF' }),
    ...(find && { hiliteFind: value }),
  };
  if (auto || language !== undefined || logic === 'NOLOGIC') return { ...changes, hiliteAuto: value };
  if (value && (logic || margins || changes.hiliteParen)) return { ...changes, hiliteAuto: true };
  if (Object.keys(changes).length > 0 || (search && on === undefined)) return changes;
  return { hiliteAuto: value, hiliteFind: value, ...(reset && PLAINLY) };
}

export const hilite = primary({
  name: 'HILITE',
  aliases: ['HI', 'HIGHLIGHT', 'HILIGHT'],
  summary:
    'Set colouring (AUTO), its language and its nesting (LOGIC, PAREN), and the highlighting of found strings (FIND)',
  example: 'HILITE COBOL',
  operands: OPERANDS,
  async run({ workspace, edit, operands }) {
    const { on, auto, search, reset, language } = operands;
    const file = edit.currentFile;
    const colouring = colouringOf(workspace);
    const given = Object.values(operands).filter(Boolean).length + Number(on === false);
    if (given === 0) throw new Refusal('HILITE needs ON, OFF, AUTO, FIND, RESET or a language');
    if (reset && given > 1) throw new Refusal('HILITE RESET takes no other operand');
    if (auto && language) throw new Refusal(`HILITE can't take both AUTO and ${excerpt(language)}`);
    colouring.reconsider(edit.files);
    if (language) await checkLanguage(workspace, language);

    await file.profile.change(changesOf(operands, file.options));
    if (language || reset || (auto && on !== false)) await setLanguage(file, language ?? 'AUTO');
    await colouring.keepUp([file], false);
    return search ? findUnmatched(edit, file) : describe(file);
  },
});
