import { decodeLines } from '../../session/file-origin';
import { info, plural, Refusal, warning } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import type { Extent } from '../../text/line';
import { primary } from '../command';
import { convert, numbers, strings } from '../grammar/operands';
import type { Token } from '../grammar/tokens';
import { adoptLines, findDestination, place } from './destination';

const lineNumbers = convert(numbers('[from-line to-line]', 2), ([first, second], { command }): Extent => {
  if (first === undefined) return { from: 0, to: Infinity };
  if (second === undefined) throw new Refusal(`${command} needs both a first and a last line, not ${first} alone`);
  if (first === 0 || second === 0) throw new Refusal('Line numbers start at 1');
  return { from: Math.min(first, second) - 1, to: Math.max(first, second) };
});

async function nameOfFile({ host, folder }: Workspace, file: Token | undefined): Promise<string | undefined> {
  if (!file) return host.chooseFile({ purpose: 'open', title: 'Copy', folder, inScript: 'name the file' });
  if (file.word !== '*') return file.text;
  const name = (await host.readClipboard()).trim().replace(/^"(.*)"$/, '$1');
  if (name === '' || /[\r\n]/.test(name)) throw new Refusal('The clipboard does not hold the name of one file');
  return name;
}

export const copy = primary({
  name: 'COPY',
  summary: 'Put in the lines of another file; * takes its name from the clipboard',
  example: 'COPY jobcard.jcl BEFORE .ZFIRST',
  operands: { file: convert(strings('[file | *]', 1, 0), ([token]) => token), part: lineNumbers, place },
  changesData: true,
  async run(context) {
    const { workspace, edit, operands } = context;
    const deliver = findDestination(context, 'COPY', operands.place);
    const name = await nameOfFile(workspace, operands.file);
    if (name === undefined) throw new Refusal('Nothing was copied');
    const path = await workspace.resolve(name);
    const content = await workspace.host.readFile(path);
    if (!content) throw new Refusal(`${path} does not exist`);
    const profile = await workspace.profiles.forFile(path);
    const { lines, notices } = await decodeLines(workspace, content.bytes, profile.values);
    const title = workspace.paths.name(path);
    const part = { from: operands.part.from, to: Math.min(operands.part.to, lines.count) };
    const count = part.to - part.from;
    if (count <= 0) return warning(`Nothing was copied: ${title} has ${plural(lines.count, 'line')}`);
    const said = await deliver(await adoptLines(edit, lines.each(part), count));
    const done = `Copied ${plural(count, 'line')} from ${title}`;
    return said ?? (notices.length > 0 ? warning([done, ...notices].join('. ')) : info(done));
  },
});
