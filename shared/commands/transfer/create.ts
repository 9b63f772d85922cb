import { noBytes } from '../../codec/bytes';
import type { EditSession } from '../../session/edit-session';
import { encodeLines, FileOrigin, savingSettings } from '../../session/file-origin';
import { info, plural, Refusal, type Message } from '../../session/message';
import { requireFolderOf } from '../../session/missing-folder';
import { sessionOn } from '../../session/opening';
import { formatAfterNaming } from '../../session/saving';
import { runHook } from '../../session/workspace';
import type { Lines } from '../../text/lines';
import { primary, type EditContext, type PrimaryCommand } from '../command';
import { name } from '../grammar/operands';
import { SOURCE, takeSource } from './source';

export async function writeLines(
  { workspace, edit }: EditContext,
  path: string,
  lines: Lines,
  whole: boolean,
): Promise<void> {
  const profile = await workspace.profiles.forFile(path);
  const format = await formatAfterNaming(workspace, edit, profile);
  const settings = savingSettings(format, format === edit.origin.format ? edit.options : profile.values);
  // An unended last line and a final X'1A' belong to the file as a whole.
  const fitted = whole ? format : { ...format, lastLineEnded: true, trailer: noBytes };
  await workspace.host.writeFile(path, await encodeLines(workspace, lines, fitted, settings));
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
  const title = workspace.paths.name(path);
  if (open && open !== edit) throw new Refusal(`${title} is open in another tab; close that first`);
  if (open?.mode === 'edit') throw new Refusal(`${title} is the file being edited; SAVE writes it`);
  await requireFolderOf(workspace, path);
  return path;
}

/** A View tab has written its own file, which must not pass for another program's change. */
async function noteOwnWriting(edit: EditSession, isSameText: boolean): Promise<void> {
  const { origin, options } = edit;
  if (origin instanceof FileOrigin) origin.disk = (await origin.reread(options))?.origin.disk;
  if (isSameText) edit.markSaved();
  else edit.markUnsaved();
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
      if (sessionOn(workspace, path)) await noteOwnWriting(edit, whole && !removed);
      await runHook(workspace.hooks.written, path);
      return info(`${done} ${workspace.paths.name(path)}, ${plural(lines.count, 'line')}`);
    },
  });
}

export const create = writing('CREATE', ['CRE'], 'Write lines to a file that does not exist yet', 'Created');
export const replace = writing('REPLACE', ['REP', 'REPL'], 'Write lines to a file, in place of all it holds', 'Wrote');
