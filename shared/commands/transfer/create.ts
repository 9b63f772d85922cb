import { noBytes } from '../../codec/bytes';
import { changeFormat, factoryFormatSettings, type FileFormat } from '../../codec/format';
import type { EditSession } from '../../session/edit-session';
import { encodeLines } from '../../session/file-origin';
import { info, plural, Refusal, type Message } from '../../session/message';
import type { ProfileValues } from '../../session/profile';
import type { Workspace } from '../../session/workspace';
import type { Lines } from '../../text/lines';
import { primary, type EditContext, type PrimaryCommand } from '../command';
import { name } from '../grammar/operands';
import { SOURCE, takeSource } from './source';

const FORMAT_KEYS = ['source', 'eol', 'recfm', 'lrecl'] as const;

/** A type of file whose profile names a format gets that one. Any other gets the format of the file being edited. */
async function formatFor({ workspace, edit }: EditContext, path: string): Promise<[FileFormat, ProfileValues]> {
  const profile = await workspace.profiles.forFile(path);
  const { values } = profile;
  const hasOwn = profile !== edit.profile && FORMAT_KEYS.some((key) => values[key] !== factoryFormatSettings[key]);
  return hasOwn ? [changeFormat(edit.origin.format, values), values] : [edit.origin.format, edit.options];
}

export async function writeLines(context: EditContext, path: string, lines: Lines, whole: boolean): Promise<void> {
  const [format, settings] = await formatFor(context, path);
  // An unended last line and a final X'1A' belong to the file as a whole.
  const fitted = whole ? format : { ...format, lastLineEnded: true, trailer: noBytes };
  await context.workspace.host.writeFile(path, await encodeLines(context.workspace, lines, fitted, settings));
}

function sessionOn({ sessions, paths }: Workspace, path: string): EditSession | undefined {
  return sessions.find(({ origin }) => origin.path !== undefined && paths.same(origin.path, path));
}

async function choosePath({ workspace, edit }: EditContext, command: string, typed?: string): Promise<string> {
  const { host, folder } = workspace;
  const chosen =
    typed ?? (await host.chooseFile({ purpose: 'save', title: command, folder, inScript: 'name the file' }));
  if (chosen === undefined) throw new Refusal('Nothing was written');
  const path = await workspace.resolve(chosen);
  if (command === 'CREATE' && (await host.fileInfo(path)))
    throw new Refusal(`${path} exists already; REPLACE writes over a file`);
  const open = sessionOn(workspace, path);
  if (open && open !== edit) throw new Refusal(`${open.title} is open in another tab; close that first`);
  if (open?.mode === 'edit') throw new Refusal(`${open.title} is the file being edited; SAVE writes it`);
  return path;
}

function writing(command: string, aliases: readonly string[], summary: string, done: string): PrimaryCommand {
  return primary({
    name: command,
    aliases,
    summary,
    example: `${command} part.txt .1 .3`,
    operands: { file: name('file'), ...SOURCE },
    async run(context): Promise<Message> {
      const { workspace, edit, operands } = context;
      const before = edit.lines.dataCount;
      const { lines, chosen, removed } = await takeSource(context, operands);
      if (!chosen) throw new Refusal(`${command} needs lines: a range such as .ZF .ZL, or C or M line commands`);
      if (lines.count === 0) throw new Refusal('No lines are selected, so nothing was written');
      const path = await choosePath(context, command, operands.file);
      const whole = lines.count === before;
      await writeLines(context, path, lines, whole);
      if (sessionOn(workspace, path)) edit.markSaved(whole && !removed ? undefined : 0);
      return info(`${done} ${workspace.paths.name(path)}, ${plural(lines.count, 'line')}`);
    },
  });
}

export const create = writing('CREATE', ['CRE'], 'Write lines to a file that does not exist yet', 'Created');
export const replace = writing('REPLACE', ['REP', 'REPL'], 'Write lines to a file, in place of all it holds', 'Wrote');
