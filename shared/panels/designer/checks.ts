// What is amiss in a panel that can still be displayed.

import { messageOf, plural } from '../../session/message';
import type { Definition } from '../ispf/definition';
import type { Display } from '../ispf/display';
import type { Form } from '../ispf/fields';
import { rowWidth } from '../ispf/layout';
import { Flaw, namesIn } from '../ispf/source';
import { flattened, wordOf, type Statement, type Term } from '../ispf/statements';
import { isCheckedForm } from '../ispf/verify';

type Mention = readonly [line: number, name: string];

const statementsOf = ({ init, reinit, proc }: Definition): Statement[] => flattened([...init, ...reinit, ...proc]);
const isLiteral = ([, name]: Mention): boolean => /^[^&.*]/.test(name);
const nameOf = (term: Term | undefined): string => (term?.args ? '' : (term?.text.trim().toUpperCase() ?? ''));

function fieldsMentioned(it: Statement): string[] {
  if (it.kind === 'REFRESH') return it.args.flatMap(({ text }) => namesIn(text));
  if (it.kind === 'VER') return namesIn(nameOf(it.args[0]));
  if (it.kind !== 'assign') return [];
  return { '.CURSOR': [nameOf(it.value)], '.ATTR': [nameOf(it.target.args?.[0])] }[wordOf(it.target)] ?? [];
}

function undefinedFields({ definition }: Display, { all }: Form): Flaw[] {
  const statements = statementsOf(definition);
  const assigned = statements.flatMap((it) => (it.kind === 'assign' ? namesIn(it.target.text) : []));
  const inStatements = statements.flatMap((it) =>
    fieldsMentioned(it).flatMap((name): Mention[] =>
      it.kind === 'VER' && assigned.includes(name) ? [] : [[it.line, name]],
    ),
  );
  const inEntries = definition.sections
    .filter(({ name }) => /^(PNTS|FIELD|HELP)$/.test(name))
    .flatMap(({ lines }) => lines)
    .map(({ text, number }): Mention => [number, /\bFIELD *\( *([^ )]+)/i.exec(text)?.[1]?.toUpperCase() ?? '']);
  const command: Mention = [definition.body.header.number, definition.options.get('CMD')?.toUpperCase() ?? ''];
  return [...inStatements, ...inEntries, command]
    .filter((mention) => isLiteral(mention) && !all.some(({ name }) => name === mention[1]))
    .map(([line, name]) => new Flaw(line, `${name} is not a field of this panel`));
}

function spareNames({ definition, logic }: Display, { all }: Form): Flaw[] {
  const names = namesIn(logic.controls.get('ZVARS') ?? '').length;
  const fields = all.filter(({ traits, slot }) => traits.type !== 'TEXT' && /^\s*Z(\s|$)/i.test(slot.text)).length;
  const setter = statementsOf(definition).find((it) => it.kind === 'assign' && wordOf(it.target) === '.ZVARS');
  return setter && names > fields
    ? [new Flaw(setter.line, `.ZVARS has ${plural(names, 'name')} for ${plural(fields, 'Z field')}`)]
    : [];
}

function overlongRows({ definition: { body, options }, dialog }: Display, form: Form): Flaw[] {
  const cells = options.has('WINDOW') || options.has('WIDTH') ? form.cells : dialog.room.columns;
  const depth = Number(/[\s,](\d+)$/.exec(options.get('WINDOW') ?? '')?.[1] ?? dialog.room.rows);
  const below = body.lines.slice(depth).find(({ text }) => text !== '');
  const wide = body.lines.flatMap(({ text, number }) => {
    const width = rowWidth(text, options.get('EXPAND') ?? '');
    return width > cells ? new Flaw(number, `The row is ${width} columns wide, and the panel ${cells}`) : [];
  });
  return below ? [...wide, new Flaw(below.number, `The body goes on below row ${depth}, so it will scroll`)] : wide;
}

function unsupported({ definition }: Display): Flaw[] {
  const bar = definition.sections.find(({ name }) => name === 'ABC');
  const forms = statementsOf(definition).flatMap((it) => {
    const form =
      it.kind === 'VER' &&
      it.args
        .slice(1, 3)
        .map(wordOf)
        .find((word) => !/^(NB|NONBLANK)$/.test(word));
    return form && form !== 'MSG' && !isCheckedForm(form)
      ? new Flaw(it.line, `VER lets every value pass for ${form}`)
      : [];
  });
  return bar ? [new Flaw(bar.header.number, 'The action bar shows as text, with no pull-downs'), ...forms] : forms;
}

async function missingMessages({ definition }: Display, find: (id: string) => Promise<unknown>): Promise<Flaw[]> {
  const lines = definition.sections.flatMap(({ name, lines: own }) => (/^(INIT|REINIT|PROC)$/.test(name) ? own : []));
  const flaws: Flaw[] = [];
  for (const { text, number } of lines) {
    const id = /(?<![\w&])MSG *= *'?([\w#$@]+)/i.exec(text)?.[1];
    if (id !== undefined) await find(id).catch((error: unknown) => flaws.push(new Flaw(number, messageOf(error).text)));
  }
  return flaws;
}

/** In the order of their lines. `findMessage` rejects for one that is not there. */
export async function warningsAbout(
  display: Display,
  form: Form,
  findMessage: (id: string) => Promise<unknown>,
): Promise<Flaw[]> {
  const found = [undefinedFields, spareNames, overlongRows, unsupported].flatMap((check) => check(display, form));
  return [...found, ...(await missingMessages(display, findMessage))].sort((a, b) => a.line - b.line);
}
