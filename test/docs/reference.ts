// Makes the reference pages from the declarations of the commands and primitives.

import { LINE_COMMANDS, PRIMARY_COMMANDS } from '../../shared/catalogue';
import { syntaxOf } from '../../shared/commands/command';
import { PRIMITIVES } from '../../shared/keyboard/primitives/table';

const GENERATED = '<!-- Generated from the declarations by `npm test -- test/docs --update`. -->';

const byName = (items) => items.toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
const code = (text: string) => `\`${text}\``;
const row = (...cells: string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (headings: string[], rows: string[]) => [row(...headings), row(...headings.map(() => '---')), ...rows];

/** Breaks a syntax line between operands. */
function wrapped(syntax: string) {
  const lines = [''];
  for (const part of syntax.split(/ (?=\[)(?<=\] )/)) {
    if (lines.at(-1).length + part.length > 84) lines.push('   ');
    lines[lines.length - 1] += `${lines.at(-1) && ' '}${part}`;
  }
  return lines;
}

function entry(command) {
  const aliases = command.aliases?.length ? ` Also ${command.aliases.map(code).join(', ')}.` : '';
  return [
    `${command.summary}.${aliases}`,
    '',
    '```',
    ...wrapped(syntaxOf(command)),
    '```',
    '',
    `Example: ${code(command.example)}`,
    '',
  ];
}

export function commandsPage() {
  const names = [...new Set(byName(PRIMARY_COMMANDS).map(({ name }) => name))];
  return [
    '# Primary commands',
    '',
    GENERATED,
    '',
    'Type these after `Command >`. Operands may come in any order and in any letter case; those in brackets are optional.',
    'A `string` is any of the [string types](strings.md), and needs quotes if it has blanks or is a keyword. A `range` is',
    'labels, line numbers such as `.120`, a tag, or lines marked with `C` or `M`: see [Finding lines](finding.md).',
    '',
    ...names.flatMap((name) => [
      `## ${name}`,
      '',
      ...PRIMARY_COMMANDS.filter((command) => command.name === name).flatMap(entry),
    ]),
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
