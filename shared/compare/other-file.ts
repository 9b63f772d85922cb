import { convert, strings, type Operand } from '../commands/grammar/operands';
import type { EditSession } from '../session/edit-session';
import { Refusal } from '../session/message';
import type { Reading } from '../session/origin';
import { readByProfile } from '../session/reading';
import type { Workspace } from '../session/workspace';

/** Undefined for the tab's own file, which ISPF also calls `*` and SESSION. With `wanted` 0 a number is no name. */
export function otherName(wanted: 0 | 1): Operand<string | undefined> {
  return convert(strings('[file]', 1, wanted), ([token]) =>
    token?.word === '*' || token?.word === 'SESSION' ? undefined : token?.text,
  );
}

/** What a tab is compared with. */
interface OtherFile extends Reading {
  readonly title: string;
  /** One of the two has records of a fixed length, so blanks at the end of a line mean nothing. */
  readonly padded: boolean;
}

async function readOwn({ origin, options, title }: EditSession): Promise<Reading> {
  if (!origin.reread) throw new Refusal(`${title} has no file on the disk; name a file to compare it with`);
  const reading = await origin.reread(options);
  if (!reading) throw new Refusal(`${title} is not on the disk`);
  return reading;
}

async function readNamed(workspace: Workspace, path: string): Promise<Reading> {
  const { lines, format, notices } = await readByProfile(workspace, path);
  return { origin: { title: workspace.paths.name(path), format }, lines, notices };
}

export async function readOther(workspace: Workspace, edit: EditSession, name: string | undefined): Promise<OtherFile> {
  if (edit.isMultiEdit) throw new Refusal("A multi-edit can't be compared; open the file in a tab of its own");
  const [own, path] = [edit.origin.path, name === undefined ? undefined : await workspace.resolve(name)];
  const isOwn = path === undefined || (own !== undefined && workspace.paths.same(own, path));
  const reading = await (isOwn ? readOwn(edit) : readNamed(workspace, path));
  const { title } = reading.origin;
  return {
    ...reading,
    title: isOwn ? `${title} on the disk` : title === edit.title ? path : title,
    padded: [edit, reading].some(({ origin }) => origin.format.framing.kind === 'fixed'),
  };
}
