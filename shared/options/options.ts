import { attempt } from '../dialogs/attempt';
import { Dialog } from '../dialogs/dialog';
import { excerpt, info, Refusal, suggestion, type Message } from '../session/message';
import type { Settings } from '../session/settings';
import type { Workspace } from '../session/workspace';
import { THEMES } from '../window/look';
import { anywhere, type Context } from '../commands/command';
import { rest } from '../commands/grammar/operands';
import { tokenize, type Token } from '../commands/grammar/tokens';
import { PAGES, settingRows, type Page, type SettingRow } from './pages';
import { variablesIn, withColour } from './swatches';
import { factorySettings, readValue, spellValue } from './values';

export interface OptionsRequest {
  readonly page: Page;
  /** Where the settings are stored. */
  readonly path: string;
  readonly settings: () => Settings;
  /** `changes` is asked in its turn, so it sees every change before it. Resolves to why they could not be made. */
  readonly change: (changes: (settings: Settings) => Partial<Settings>) => Promise<string | undefined>;
  readonly run: (command: string) => void;
}

export const OPTIONS_DIALOG = new Dialog<OptionsRequest>('OPTIONS', 'OPTIONS name value sets an option');

const ROWS = PAGES.flatMap(settingRows);
const nameOf = ({ setting }: SettingRow): string => setting.toUpperCase();
const WORDS = [...new Set([...PAGES.map(({ words }) => words.replace(/ .*/, '')), ...ROWS.map(nameOf)])];

function openPage({ workspace, shell }: Context, page: Page): void {
  const { storedSettings } = workspace;
  void OPTIONS_DIALOG.open(workspace, {
    page,
    path: storedSettings.path,
    settings: () => storedSettings.value,
    change: (changes) => attempt(workspace, async () => storedSettings.change(changes(storedSettings.value))),
    run: (command) => workspace.later(() => shell.run(command)),
  });
}

/** DEFAULT is the factory's value, unless it is in quotes. */
async function setValue({ storedSettings }: Workspace, row: SettingRow, tokens: readonly Token[]): Promise<Message> {
  const { setting } = row;
  const text = tokens.map((token) => token.text).join(' ');
  if (tokens.length === 1 && tokens[0]?.word === 'DEFAULT')
    await storedSettings.change({ [setting]: factorySettings()[setting] });
  else if (tokens.length > 0) await storedSettings.change(readValue(row, text, nameOf(row)));
  return info(`${nameOf(row)} is ${spellValue(storedSettings.value[setting]) || 'empty'}`);
}

function oneOf(names: readonly string[], token: Token | undefined, what: string): string {
  const name = names.find((known) => known.toUpperCase() === token?.word);
  if (name !== undefined) return name;
  if (!token) throw new Refusal(`OPTIONS COLOURS needs ${what}`);
  throw new Refusal(`${excerpt(token.raw)} is not ${what}${suggestion(token.raw, names)}`);
}

async function setColour(
  { storedSettings }: Workspace,
  [first, second, value, extra]: readonly Token[],
): Promise<Message> {
  const theme = oneOf(Object.keys(THEMES), first, 'a theme');
  const variable = oneOf(variablesIn(ROWS.flatMap(({ swatches }) => swatches ?? [])), second, "a colour's name");
  const digits = /^#?([\dA-F]{6})$/i.exec(value?.text ?? '')?.[1];
  if (extra || (!digits && value?.word !== 'DEFAULT'))
    throw new Refusal('A colour must be six hex digits, as in 1F6B4A, or DEFAULT');
  const colour = digits && `#${digits.toLowerCase()}`;
  await storedSettings.change(withColour(storedSettings.value, theme, [variable], colour));
  return info(`${variable} is ${colour ?? "the theme's own"} in ${theme}`);
}

export const options = anywhere({
  name: 'OPTIONS',
  aliases: ['OPTION', 'OPT', 'EDITSET', 'EDSET'],
  summary: 'Open a page of the options that hold for every file, or show or set one option',
  example: 'OPTIONS THEME DARK',
  operands: { text: { ...rest('[page | name [value | DEFAULT]]'), words: WORDS } },
  run(context) {
    const [first, ...values] = tokenize(context.operands.text);
    const word = first?.raw.toUpperCase() ?? '';
    const row = ROWS.find((known) => nameOf(known) === word.replace(/^COLORS$/, 'COLOURS'));
    if (row && (!row.swatches || values[0]?.word === 'DEFAULT')) return setValue(context.workspace, row, values);
    if (row && values.length > 0) return setColour(context.workspace, values);
    const page = PAGES.find(({ words }) => words.split(' ').some((name) => name.startsWith(word)));
    if (page && values.length === 0) return openPage(context, page);
    throw new Refusal(
      `${excerpt(word)} is not ${page ? 'an option' : 'a page or an option'}${suggestion(
        word,
        WORDS.filter((name) => name !== word),
      )}`,
    );
  },
});
