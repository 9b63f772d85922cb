import { info, plural, Refusal, warning, type Message } from '../../session/message';
import { readByProfile } from '../../session/reading';
import type { Workspace } from '../../session/workspace';
import type { Extent } from '../../text/line';
import { primary, type EditContext } from '../command';
import { pathToOpen } from '../files/file-name';
import { convert, numbers, strings } from '../grammar/operands';
import type { Token } from '../grammar/tokens';
import { adoptLines, findDestination, place, type Destination } from './destination';

const WHOLE: Extent = { from: 0, to: Infinity };

const lineNumbers = convert(numbers('[from-line to-line]', 2), ([first, second], { command }): Extent => {
  if (first === undefined) return WHOLE;
  if (second === undefined) throw new Refusal(`${command} needs both a first and a last line, not ${first} alone`);
  if (first === 0 || second === 0) throw new Refusal('Line numbers start at 1');
  return { from: Math.min(first, second) - 1, to: Math.max(first, second) };
});

export const file = convert(strings('[file | *]', 1, 0), ([token]) => token);

export async function pathOfFile(workspace: Workspace, token: Token | undefined, title: string): Promise<string> {
  const path = await pathToOpen(workspace, token, title);
  if (path === undefined) throw new Refusal('Nothing was copied');
  return path;
}

export async function copyIn(
  { workspace, edit }: EditContext,
  path: string,
  deliver: Destination,
  wanted = WHOLE,
): Promise<Message> {
  const { lines, notices } = await readByProfile(workspace, path);
  const title = workspace.paths.name(path);
  const part = { from: wanted.from, to: Math.min(wanted.to, lines.count) };
  const count = part.to - part.from;
  if (count <= 0) return warning(`Nothing was copied: ${title} has ${plural(lines.count, 'line')}`);
  const said = await deliver(await adoptLines(edit, lines.each(part), count));
  const done = `Copied ${plural(count, 'line')} from ${title}`;
  return said ?? (notices.length > 0 ? warning([done, ...notices].join('. ')) : info(done));
}

export const copy = primary({
  name: 'COPY',
  summary: 'Put in the lines of another file; * takes its name from the clipboard',
  example: 'COPY jobcard.jcl BEFORE .ZFIRST',
  operands: { file, part: lineNumbers, place },
  changesData: true,
  async run(context) {
    const { workspace, operands } = context;
    const deliver = findDestination(context, 'COPY', operands.place);
    return copyIn(context, await pathOfFile(workspace, operands.file, 'Copy'), deliver, operands.part);
  },
});
