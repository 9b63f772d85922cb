import { choiceOf, colouringOf } from '../../colour/colouring';
import type { EditSession } from '../../session/edit-session';
import { excerpt, info, Refusal, suggestion, warning, type Message } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import { primary } from '../command';
import { convert, flag, name, onOff, Stage, type Operand } from '../grammar/operands';

const KEYWORDS = ['ON', 'OFF', 'AUTO', 'FIND', 'RESET'];

/** ISPF's operands that have no equivalent, by what they would colour. */
const UNSUPPORTED: readonly [RegExp, string][] = [
  [/^(IF|DO)?LOGIC$/, 'blocks by their nesting'],
  [/^PAREN$/, 'parentheses by their nesting'],
  [/^CURSOR$/, 'the phrase at the cursor'],
  [/^SEARCH$/, 'unmatched blocks'],
  [/^MARGINS\b/, 'between margins of your choice'],
];

const unsupported: Operand<void> = {
  syntax: '',
  stage: Stage.phrase,
  take({ tokens }) {
    for (const { word = '' } of tokens) {
      const [, what] = UNSUPPORTED.find(([pattern]) => pattern.test(word)) ?? [];
      if (what) throw new Refusal(`HILITE ${excerpt(word)} is not available: Greenbar does not colour ${what}`);
    }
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
  const { hiliteAuto, hiliteFind } = file.options;
  const { autoFile, language, ownLanguage } = choiceOf(file);
  const source = language?.names[0] ?? autoFile?.name ?? 'no language found';
  const auto = hiliteAuto ? `ON (${source}${ownLanguage ? ', for this tab' : ''})` : 'OFF';
  const text = `HILITE AUTO is ${auto}, FIND is ${hiliteFind ? 'ON' : 'OFF'}`;
  return autoFile?.trouble ? warning(`${text}. ${autoFile.trouble}`) : info(text);
}

export const hilite = primary({
  name: 'HILITE',
  aliases: ['HI', 'HIGHLIGHT', 'HILIGHT'],
  summary: 'Turn colouring (AUTO) and the highlighting of found strings (FIND) on or off, or name the language',
  example: 'HILITE COBOL',
  operands: {
    on: onOff,
    auto: flag('AUTO'),
    find: flag('FIND'),
    reset: flag('RESET'),
    // ISPF's colouring without matching of blocks, which is how Greenbar colours.
    noLogic: flag('NOLOGIC'),
    language: convert(name('language'), (typed) => typed?.toUpperCase()),
    unsupported,
  },
  async run({ workspace, edit, operands: { on, auto, find, reset, noLogic, language } }) {
    const file = edit.currentFile;
    const colouring = colouringOf(workspace);
    const colours = auto || noLogic || language !== undefined;
    if (on === undefined && !colours && !find && !reset)
      throw new Refusal('HILITE needs ON, OFF, AUTO, FIND, RESET or a language');
    if (reset && (on !== undefined || colours || find)) throw new Refusal('HILITE RESET takes no other operand');
    if (auto && language) throw new Refusal(`HILITE can't take both AUTO and ${excerpt(language)}`);
    colouring.reconsider(edit.files);
    if (language) await checkLanguage(workspace, language);

    const value = on ?? true;
    await file.profile.change({
      ...(colours || !find ? { hiliteAuto: value } : {}),
      ...(find || !colours ? { hiliteFind: value } : {}),
    });
    if (language || reset || (auto && value)) await setLanguage(file, language ?? 'AUTO');
    await colouring.keepUp([file], false);
    return describe(file);
  },
});
