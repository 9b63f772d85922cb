// The commands that say how a file's bytes stand for lines.

import { canonicalEol, type FileFormat, type FormatSettings, missingLrecl } from '../../codec/format';
import type { EditSession } from '../../session/edit-session';
import { FileOrigin, formatUnder } from '../../session/file-origin';
import { loadEncoding } from '../../session/format-settings';
import { info, plural, Refusal, warning, type Message } from '../../session/message';
import type { Reading } from '../../session/origin';
import { readAlike, showReading } from '../../session/reloading';
import type { Workspace } from '../../session/workspace';
import { padToLength } from '../../text/columns';
import { isSaved } from '../../text/line';
import { primary, type EditContext, type PrimaryCommand } from '../command';
import { convert, flag, keyword, name, number, type Operand } from '../grammar/operands';
import { profileSetting } from '../profile/setting';

/** In characters: that of the longest line that Greenbar promises to handle. */
const LONGEST_LINE = 10_000_000;

function upTo(most: number, syntax: string): Operand<number | undefined> {
  return convert(number(syntax), (value, { command }) => {
    if (value !== undefined && value > most) throw new Refusal(`${command} can be at most ${most}, not ${value}`);
    return value;
  });
}

function describe({ encoding, framing, lineEndName }: FileFormat): string {
  if (framing.kind === 'variable') return `${encoding.name} in variable records`;
  if (framing.kind === 'fixed') return `${encoding.name} in records of ${plural(framing.lrecl, 'byte')}`;
  return `${encoding.name} with EOL ${lineEndName}`;
}

/** If the lines come out the same they are left alone, with their labels and their UNDO. */
async function takeReading(workspace: Workspace, edit: EditSession, reading: Reading): Promise<void> {
  const { origin } = edit;
  const alike = readAlike(origin.format, reading.origin.format);
  const changed = alike && origin instanceof FileOrigin && (await origin.disk?.look(origin.path));
  if (alike && !changed) origin.format = reading.origin.format;
  else await showReading(workspace, edit, reading);
}

/** Stores the settings, and applies them to this tab. The message goes on from `lead`. */
async function changeSettings(
  { workspace, edit }: EditContext,
  changes: Partial<FormatSettings>,
  converts: boolean,
  lead: string,
): Promise<Message> {
  const { origin } = edit;
  const wanted = { ...edit.options, ...changes };
  if (edit.isMultiEdit) throw new Refusal("Set a file's format in a tab of its own, not in a multi-edit");
  if (converts) edit.requireChangeable();
  const reading = converts || edit.modified ? undefined : await origin.reread?.(wanted);
  const format = reading?.origin.format ?? (await formatUnder(workspace, origin.format, wanted));
  await edit.profile.change(changes);
  if (reading) {
    await takeReading(workspace, edit, reading);
    if (reading.notices.length > 0) return warning([lead, ...reading.notices].join('. '));
    return info(`${lead}; ${edit.title} is read as ${describe(format)}, ${plural(edit.lines.dataCount, 'line')}`);
  }
  if ('xtabs' in changes) return warning(`${lead}. The tabs in this text stay until it is saved and read again`);
  // UNDO takes back the edits but not the conversion, so the tab must not count as saved after it.
  if (converts || (edit.modified && !readAlike(origin.format, format))) edit.markUnsaved();
  origin.format = format;
  const effect = missingLrecl(wanted) ?? `SAVE will write the text as it stands in ${describe(format)}`;
  if (converts || !edit.modified || !origin.reread) return info(`${lead}. ${effect}`);
  return warning(`${lead}. ${effect}; RELOAD drops your changes and reads the file that way`);
}

/** Has a tab follow a profile that was replaced as a whole. Undefined if that left the format as it was `before`. */
export async function followFormat(
  context: EditContext,
  before: FormatSettings,
  lead: string,
): Promise<Message | undefined> {
  const { edit } = context;
  const same = (['source', 'eol', 'recfm', 'lrecl', 'xtabs'] as const).every(
    (key) => edit.options[key] === before[key],
  );
  return same || edit.isMultiEdit ? undefined : changeSettings(context, {}, false, lead);
}

interface FormatSetting<Key extends keyof FormatSettings> {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly summary: string;
  readonly example: string;
  readonly key: Key;
  readonly operand: Operand<FormatSettings[Key] | undefined>;
  /** Checks what was typed, and gives its usual spelling. */
  accept?(value: FormatSettings[Key], workspace: Workspace): Promise<FormatSettings[Key]> | FormatSettings[Key];
}

function formatSetting<Key extends keyof FormatSettings>({
  key,
  operand,
  ...setting
}: FormatSetting<Key>): PrimaryCommand {
  const noConversion: Operand<boolean> = { syntax: '', stage: 0, take: () => false };
  return primary({
    ...setting,
    operands: { typed: operand, converts: key === 'xtabs' ? noConversion : flag('CONVERT') },
    async run(context) {
      const { edit, workspace, operands } = context;
      const { typed, converts } = operands;
      if (typed === undefined) {
        if (converts) throw new Refusal(`${setting.name} needs a value to convert to`);
        return info(`${setting.name} is ${edit.options[key]}; this text is ${describe(edit.origin.format)}`);
      }
      const value = (await setting.accept?.(typed, workspace)) ?? typed;
      return changeSettings(context, { [key]: value }, converts, `${setting.name} is ${value}`);
    },
  });
}

const source = formatSetting({
  name: 'SOURCE',
  summary: "Set the file's encoding; with CONVERT the text stays and the next save converts it",
  example: 'SOURCE UTF8',
  key: 'source',
  operand: name('AUTO | ANSI | UTF8 | UTF16 | UTF16BE | EBCDIC | IBM-page | table'),
  accept: async (typed, { storage }) => (/^AUTO$/i.test(typed) ? 'AUTO' : (await loadEncoding(storage, typed)).name),
});

const eol = formatSetting({
  name: 'EOL',
  summary: 'Set what ends a line; with CONVERT the text stays and the next save converts it',
  example: 'EOL AUTO',
  key: 'eol',
  operand: name('DETECT | CRLF | CR | LF | NL | AUTO | AUTONL | NONE | hh | hhhh'),
  accept: canonicalEol,
});

const recfm = formatSetting({
  name: 'RECFM',
  summary: 'Set the record format: text lines (U), fixed (F) or variable records',
  example: 'RECFM U',
  key: 'recfm',
  operand: keyword('U', 'F FB', 'V', 'VBI', 'VLI'),
});

const lrecl = formatSetting({
  name: 'LRECL',
  aliases: ['LREC'],
  summary: 'Set the length of a fixed record, or of the longest line; 0 is no limit',
  example: 'LRECL 80',
  key: 'lrecl',
  operand: upTo(LONGEST_LINE, 'length'),
});

const xtabs = formatSetting({
  name: 'XTABS',
  summary: 'Turn tabs into blanks when a file is read, with stops this far apart; 0 keeps tabs',
  example: 'XTABS 8',
  key: 'xtabs',
  operand: upTo(999, 'columns'),
});

const preserve = profileSetting({
  name: 'PRESERVE',
  summary: 'Save trailing blanks (ON), drop them (OFF), or drop them only after a final backslash (C)',
  example: 'PRESERVE OFF',
  key: 'preserve',
  operand: keyword('ON', 'OFF', 'C'),
  alone: () => 'ON',
});

const minlen = primary({
  name: 'MINLEN',
  summary: 'Pad lines with blanks to this length, now and whenever they change',
  example: 'MINLEN 1',
  operands: { length: upTo(LONGEST_LINE, 'length') },
  async run({ edit, operands: { length } }) {
    const { buffer } = edit;
    let padded = 0;
    if (length && edit.mode !== 'browse') {
      await buffer.edit(buffer.body, (line) => {
        const text = isSaved(line.flags) ? padToLength(line.text, length) : line.text;
        if (text === line.text) return;
        line.text = text;
        padded++;
      });
    }
    if (length !== undefined) await edit.profile.change({ minlen: length });
    return info(`MINLEN is ${edit.options.minlen}${padded > 0 ? `; padded ${plural(padded, 'line')}` : ''}`);
  },
});

export const FORMATS = [source, eol, recfm, lrecl, xtabs, preserve, minlen];
