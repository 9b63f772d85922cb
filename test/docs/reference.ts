// Makes the reference pages from the declarations of the commands and primitives.

import { LINE_COMMANDS, PRIMARY_COMMANDS } from '../../shared/catalogue';
import { syntaxOf } from '../../shared/commands/command';
import { PRIMITIVES } from '../../shared/keyboard/primitives/table';
import { KINDS_OF_TAB, placesOfCommands } from './sample';

const GENERATED = '<!-- Generated from the declarations by `npm test -- test/docs --update`. -->';

const byName = (items) => items.toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
const code = (text: string) => `\`${text}\``;
const row = (...cells: string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (headings: string[], rows: string[]) => [row(...headings), row(...headings.map(() => '---')), ...rows];

const WIDTH = 80;
const INDENT = '    ';

/** Cuts a syntax line between operands and, within one that is too long for a line, between its choices. */
function piecesOf(syntax: string, depth = 0) {
  const pieces = [''];
  let open = 0;
  for (const word of syntax.split(' ')) {
    const startsPiece = open === depth && (depth === 0 ? word.startsWith('[') : word === '|');
    if (startsPiece) pieces.push(word);
    else pieces[pieces.length - 1] = `${pieces.at(-1)} ${word}`.trim();
    open += word.split('[').length - word.split(']').length;
  }
  return pieces.flatMap((piece) => (depth === 0 && (INDENT + piece).length > WIDTH ? piecesOf(piece, 1) : piece));
}

function wrapped(syntax: string) {
  const [first, ...pieces] = piecesOf(syntax);
  const lines = [first];
  for (const piece of pieces) {
    if (`${lines.at(-1)} ${piece}`.length > WIDTH) lines.push(INDENT + piece);
    else lines[lines.length - 1] += ` ${piece}`;
  }
  return lines;
}

/** Nothing for a command of edit sessions, unless it must be told from another of its name. */
function placeNote(places: string[], hasNamesake: boolean) {
  const kinds = Object.keys(KINDS_OF_TAB);
  if (places.length === kinds.length) return '**In any tab.** ';
  if (places.join() === kinds[0] && !hasNamesake) return '';
  const isAllOthers = places.join() === kinds.slice(1).join();
  return `**In ${isAllOthers ? 'any other tab' : places.join(' or ')}.** `;
}

/** A command that takes no operands is its own syntax and example. */
function entry(command, note: string) {
  const aliases = command.aliases?.length ? ` Also ${command.aliases.map(code).join(', ')}.` : '';
  const syntax = syntaxOf(command);
  const usage = ['```', ...wrapped(syntax), '```', '', `Example: ${code(command.example)}`, ''];
  return [`${note}${command.summary}.${aliases}`, '', ...(syntax === command.name ? [] : usage)];
}

export async function commandsPage() {
  const placesOf = await placesOfCommands();
  const firstPlace = (command) => Object.keys(KINDS_OF_TAB).indexOf(placesOf(command)[0]);
  const section = (name: string) => {
    const commands = PRIMARY_COMMANDS.filter((command) => command.name === name);
    const entries = commands
      .toSorted((a, b) => firstPlace(a) - firstPlace(b))
      .flatMap((command) => entry(command, placeNote(placesOf(command), commands.length > 1)));
    return [`## ${name}`, '', ...entries];
  };
  return [
    '# Primary commands',
    '',
    GENERATED,
    '',
    'Type these after `Command >`. A command works in an edit session unless its entry names another kind of tab. Operands',
    'may come in any order and in any letter case; those in brackets are optional, and a bar parts choices.',
    '',
    ...table(
      ['operand', 'stands for'],
      [
        row('`string`', 'any [kind of string](strings.md), in quotes if it has blanks or is a keyword'),
        row(
          '`range`',
          '[labels, line numbers such as `.120`, or a tag](finding.md#ranges), or else lines marked with `C` or `M`',
        ),
        row('`column`, `X`, `U`, `MX` and the like', '[where a search looks](finding.md#where-a-search-looks)'),
        row('`colour`', 'a [pen](finding.md#pens)'),
        row('`[[arguments]]`', 'optional words inside brackets that you type'),
      ],
    ),
    '',
    ...[...new Set(byName(PRIMARY_COMMANDS).map(({ name }) => name))].flatMap(section),
  ].join('\n');
}

export function lineCommandsPage() {
  const describe = (command) =>
    row(
      [command.name, ...(command.aliases ?? []).slice(0, 3)].map(code).join(' '),
      (command.block ?? []).map(code).join(' '),
      command.summary,
      { lines: 'lines', amount: 'n' }[command.number] ?? '',
      Array.from((command.modifiers ?? '').replace('/', '/\\').replace('+', '+-'), code).join(' '),
    );
  return [
    '# Table of line commands',
    '',
    GENERATED,
    '',
    '[Line commands](line-commands.md) explains counts, blocks and modifiers. A number is either how many lines the',
    'command covers, or the n of its description.',
    '',
    ...table(['command', 'block', 'what it does', 'number', 'modifiers'], byName(LINE_COMMANDS).map(describe)),
    '',
  ].join('\n');
}

export function primitivesPage() {
  const describe = ({ name, argument, summary }) => row(code(`(${name}${argument ? `/${argument}` : ''})`), summary);
  return [
    '# Keyboard primitives',
    '',
    GENERATED,
    '',
    'A key, a DO file or `greenbar-batch -c` can use these: see [Keyboard](keyboard.md). What follows a slash is optional,',
    'but for a colour.',
    '',
    ...table(['primitive', 'what it does'], byName(PRIMITIVES).map(describe)),
    '',
  ].join('\n');
}
