// SUBMIT to a command: the lines go in a file, and a prototype with submit codes says what to run.

import type { EditContext } from '../../commands/command';
import { unknownVariable } from '../../commands/scripting/variable-names';
import { codesOf } from '../../printing/titles';
import { info, plural, type Message } from '../../session/message';
import { variablesOf } from '../../session/variables';
import { newLine } from '../../text/line';
import { Lines } from '../../text/lines';
import { isScript } from '../background';
import type { Deck } from '../deck/deck';
import { launch } from './program';
import { readResponse, summaryOf, watchResponse } from './response';
import { ShellLine } from './shell-line';
import { nextJobId, workFolder, writeCopy } from './work-files';

const CODE = /([~^](?:[1-9ACDEFIJMNPRTXZ]|[KS]\([^()]*\)))/i;

export interface Submission {
  readonly args: readonly string[];
  readonly debug: boolean;
  readonly waits: boolean;
  /** The File Manager's J submitted it. */
  readonly fromList: boolean;
}

/** By letter. A list is so many arguments. */
type Values = Readonly<Record<string, string | readonly string[] | undefined>>;

function modeOf({ edit: { origin, options } }: EditContext, fromList: boolean): string[] {
  const { lineEndName, encoding } = origin.format;
  const { lrecl, recfm, xtabs } = options;
  const mode = { SUB: fromList ? 'J' : 'S', EOL: lineEndName, LEN: lrecl, FMT: recfm, SRC: encoding.name, TAB: xtabs };
  return Object.entries({ ...mode, EBC: 'D' }).map(([key, value]) => `-${key}:${value}`);
}

async function lineOf(context: EditContext, prototype: string, values: Values): Promise<ShellLine> {
  const { workspace } = context;
  const expand = await codesOf(context);
  const valueOf = (code: string): string | readonly string[] => {
    if (!/^.S\(/i.test(code)) return values[code.slice(1).toUpperCase()] ?? expand(code, 1);
    const name = code.slice(3, -1).trim();
    const value = variablesOf(workspace).get(name);
    if (value === undefined) throw unknownVariable(workspace, name);
    return value;
  };
  const line = new ShellLine(workspace.host.environment.platform);
  for (const [i, part] of prototype.split(CODE).entries()) {
    if (i % 2 === 0) line.addSyntax(part);
    else line.addValues([valueOf(part)].flat().map((value) => (part.startsWith('^') ? value.toUpperCase() : value)));
  }
  return line;
}

export async function submitToCommand(
  context: EditContext,
  prototype: string,
  { cards }: Deck,
  { args, debug, waits, fromList }: Submission,
): Promise<Message> {
  const { workspace, edit } = context;
  const { host, paths } = workspace;
  const [folder, id, { path }] = [await workFolder(workspace), await nextJobId(workspace), edit.origin];
  const extension = path === undefined ? '' : paths.extension(path);
  const input = paths.join(folder, `SUBMIT_${id}.${extension || 'TXT'}`);
  const response = /[~^]R/i.test(prototype) ? paths.join(folder, `SUBRESULTS_${id}.TXT`) : undefined;
  const { command, variables } = await lineOf(context, prototype, {
    ...Object.fromEntries(Array.from({ length: 9 }, (_, i) => [i + 1, args.slice(i, i < 8 ? i + 1 : undefined)])),
    ...(path === undefined ? { F: '', N: '' } : {}),
    A: args,
    C: host.environment.home,
    E: host.environment.programFolder ?? '',
    I: input,
    J: id,
    M: modeOf(context, fromList),
    R: response,
    X: extension && `.${extension}`,
    Z: edit.options.subarg,
  });
  await writeCopy(workspace, edit, Lines.of(cards.map((card) => newLine(card))), input);
  if (response) await host.writeFile(response, []);
  const ending = await launch(workspace, {
    place: 'SUBMIT',
    name: edit.title,
    id,
    heading: debug ? [command, ...Object.entries(variables).map((pair) => pair.join(' is '))] : [],
    request: { command, variables, folder },
    shown: debug,
    waits: waits || undefined,
    async remark({ output, errors }) {
      const answered = response === undefined ? [] : await readResponse(workspace, response);
      if (response !== undefined && !isScript(workspace)) void watchResponse(workspace, response, id, answered);
      return summaryOf(answered.length > 0 ? answered : (errors || output).slice(0, 1000).split(/\r?\n/));
    },
  });
  const submitted = `${plural(cards.length, 'line')} submitted as ${id}`;
  return ending ? { ...ending, text: `${submitted}. ${ending.text}` } : info(submitted);
}
