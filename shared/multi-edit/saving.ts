// SAVE, SAVEAS and END in a multi-edit. A file that can't be saved does not keep the others from being saved.

import { UnfitLinesError } from '../codec/writer';
import type { EditSession } from '../session/edit-session';
import { FileOrigin } from '../session/file-origin';
import { failure, info, messageOf, plural, Refusal, type Message } from '../session/message';
import { askToSave, saveSession, saveSessionAs } from '../session/saving';
import { Stopped } from '../session/work';
import type { Workspace } from '../session/workspace';
import type { MultiEdit, PlacedMember } from './multi-edit';

const NAMED = 3;
/** How many files are read or written together. */
export const AT_ONCE = 16;

/** The first few, and a count of the rest. */
export function firstFew(items: readonly string[], separator: string): string {
  const more = items.length > NAMED ? [`${items.length - NAMED} more`] : [];
  return [...items.slice(0, NAMED), ...more].join(separator);
}

function pointAtFault({ view, lines, parts }: MultiEdit, path: string, error: unknown): void {
  const part = parts.find((placed) => placed.path === path);
  if (!part) return;
  if (!(error instanceof UnfitLinesError)) return view.jumpTo({ area: 'prefix', line: part.from - 1, column: 1 });
  const line = lines.indexOfNumber(lines.numberOf(part.from - 1) + error.firstLine);
  view.jumpTo({ area: 'text', line, column: error.column });
}

/** Files are saved several at a time, since each mostly waits for the drive. One that will raise a question goes alone. */
async function inBatches(parts: readonly PlacedMember[]): Promise<PlacedMember[][]> {
  const isQuiet = async ({ path, member: { edit } }: PlacedMember): Promise<boolean> =>
    !(edit.origin instanceof FileOrigin && (await edit.origin.disk?.look(path).catch(() => 'unreadable')));
  const [together, alone]: [PlacedMember[][], PlacedMember[][]] = [[], []];
  for (let from = 0; from < parts.length; from += AT_ONCE) {
    const batch = parts.slice(from, from + AT_ONCE);
    const quiet = await Promise.all(batch.map(isQuiet));
    together.push(batch.filter((_, n) => quiet[n]));
    alone.push(...batch.filter((_, n) => !quiet[n]).map((part) => [part]));
  }
  return [...together, ...alone];
}

async function saveEach(
  workspace: Workspace,
  multi: MultiEdit,
  parts: readonly PlacedMember[],
  save: (file: EditSession) => Promise<unknown>,
): Promise<Message> {
  const { active, work } = workspace;
  const errors = new Map<PlacedMember, unknown>();
  let [saved, stopped] = [0, false];
  const saveOne = async (part: PlacedMember): Promise<void> => {
    try {
      await work.pace(saved / parts.length);
      await save(multi.handOver(part));
      part.member.noteSaved();
      saved++;
    } catch (error) {
      if (error instanceof Stopped) stopped = true;
      else errors.set(part, error);
    }
  };
  for (const batch of await inBatches(parts)) if (!stopped) await Promise.all(batch.map(saveOne));
  // A question about one file brings that file alone to the front.
  workspace.active = active;
  const failed = parts.filter((part) => errors.has(part));
  const [first] = failed;
  // Not now, since refusing puts the cursor back.
  if (first) workspace.later(async () => pointAtFault(multi, first.path, errors.get(first)));
  const troubles = failed.map((part) => `${part.member.edit.title}: ${messageOf(errors.get(part)).text}`);
  if (stopped) troubles.unshift('the rest, after Esc');
  const done = `Saved ${plural(saved, 'file')}`;
  return troubles.length === 0 ? info(done) : failure(`${done}, but not ${firstFew(troubles, '; nor ')}`);
}

const modifiedParts = ({ parts }: MultiEdit): PlacedMember[] => parts.filter(({ member }) => member.edit.modified);

async function saveOrRefuse(
  workspace: Workspace,
  multi: MultiEdit,
  parts: readonly PlacedMember[],
  overwrite?: boolean,
): Promise<Message> {
  const message = await saveEach(workspace, multi, parts, (file) => saveSession(workspace, file, overwrite));
  if (message.severity === 'error') throw new Refusal(message.text);
  return message;
}

export async function saveModified(workspace: Workspace, multi: MultiEdit, overwrite?: boolean): Promise<Message> {
  multi.uphold();
  const parts = modifiedParts(multi);
  return parts.length === 0 ? info('No file is modified') : saveOrRefuse(workspace, multi, parts, overwrite);
}

/** Each file follows its own AUTOSAVE. One question covers all those that have PROMPT. */
export async function settleFiles(workspace: Workspace, multi: MultiEdit): Promise<Message | undefined> {
  multi.uphold();
  const modified = modifiedParts(multi);
  const prompted = modified.filter(({ member }) => member.edit.options.promptAtEnd);
  const paths = prompted.map(({ path }) => path);
  const agreed =
    paths.length > 0 && (await askToSave(workspace, multi, plural(paths.length, 'file'), firstFew(paths, ', ')));
  const parts = modified.filter(({ member: { edit } }) => (edit.options.promptAtEnd ? agreed : edit.options.autosave));
  return parts.length === 0 ? undefined : saveOrRefuse(workspace, multi, parts);
}

/** Saves every file into one folder, and goes on editing the copies. Nothing is saved if any name is taken there. */
export async function saveIntoFolder(workspace: Workspace, multi: MultiEdit, name?: string): Promise<Message> {
  const { host, paths } = workspace;
  const question = { title: 'Save all files in', folder: workspace.folder, inScript: 'name the folder' };
  const folder = await (name === undefined
    ? host.chooseFile({ purpose: 'folder', ...question })
    : workspace.resolve(name));
  if (folder === undefined) throw new Refusal('No folder was chosen, so nothing was written');
  const names = new Set<string>();
  for (const { title } of multi.files) {
    if (names.has(paths.key(title)))
      throw new Refusal(`Two of the files are named ${title}, so they can't share a folder`);
    if (await host.fileInfo(paths.join(folder, title))) throw new Refusal(`${title} exists in ${folder}`);
    names.add(paths.key(title));
  }
  await host.makeFolder(folder);
  const message = await saveEach(workspace, multi, multi.parts, (file) =>
    saveSessionAs(workspace, file, paths.join(folder, file.title)),
  );
  multi.relabel();
  return message;
}
