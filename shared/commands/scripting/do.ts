import { decodeText } from '../../codec/reader';
import { attached } from '../../session/attached';
import { excerpt, failure, isFailure, messageOf, Refusal, suggestion, type Message } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import { anywhere, type Context } from '../command';
import { name, required } from '../grammar/operands';

interface DoFile {
  readonly name: string;
  readonly lines: readonly string[];
}

const DEEPEST = 20;
const EXTENSION = /\.do$/i;

/** `blamed` is the failure that names its file and line already, which the DO files round that one pass on as it is. */
const nestingOf = attached<Workspace, { depth: number; blamed?: Message }>(() => ({ depth: 0 }));

async function readDoFile({ host, paths }: Workspace, typed: string): Promise<DoFile> {
  const folder = paths.inHome('macros');
  const files = (await host.listNames(folder)).filter((file) => EXTENSION.test(file)).sort();
  const stems = files.map((file) => file.replace(EXTENSION, ''));
  const wanted = typed.replace(EXTENSION, '');
  const file =
    files[stems.indexOf(wanted)] ?? files[stems.findIndex((stem) => stem.toUpperCase() === wanted.toUpperCase())];
  const content = file === undefined ? undefined : await host.readFile(paths.join(folder, file));
  if (file !== undefined && content) return { name: file, lines: decodeText(content.bytes) };
  throw new Refusal(`There is no ${excerpt(wanted)}.do in ${folder}${suggestion(wanted, stems)}`);
}

function located(file: DoFile, index: number, { text }: Message): string {
  return `${file.name}, line ${index + 1}: ${text}`;
}

/** A bracket that is left open on a late line must not leave the work half done. */
function checkSyntax({ shell }: Context, file: DoFile): void {
  for (const [index, line] of file.lines.entries()) {
    try {
      shell.checkMacro(line, true);
    } catch (error) {
      throw new Refusal(located(file, index, messageOf(error)));
    }
  }
}

async function playLines({ workspace, shell }: Context, file: DoFile): Promise<Message | undefined> {
  const nesting = nestingOf(workspace);
  let message: Message | undefined;
  for (const [index, line] of file.lines.entries()) {
    message = (await shell.play(line, true).catch(messageOf)) ?? message;
    if (message && isFailure(message)) {
      if (message !== nesting.blamed) nesting.blamed = failure(located(file, index, message));
      return nesting.blamed;
    }
    if (workspace.tabs.length === 0) break;
  }
  return message;
}

export const doFile = anywhere({
  name: 'DO',
  summary: 'Play the commands and keys of a DO file in the macros folder',
  example: 'DO tidy',
  operands: { file: required(name('name'), 'the name of a DO file') },
  async run(context) {
    const nesting = nestingOf(context.workspace);
    if (nesting.depth >= DEEPEST) throw new Refusal(`DO files call one another more than ${DEEPEST} deep`);
    const file = await readDoFile(context.workspace, context.operands.file);
    checkSyntax(context, file);
    nesting.depth++;
    return playLines(context, file).finally(() => nesting.depth--);
  },
});
