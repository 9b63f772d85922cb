// Replaces what stands for something else in a command line: aliases, =name, ~W and its kin, @ and #.

import { excerpt, Refusal } from '../session/message';
import { VARIABLE_NAME, variablesOf } from '../session/variables';
import type { Workspace } from '../session/workspace';
import type { Context, Shell } from './command';
import { spellingsOf } from './dispatch';
import { quoteFor, splitChain, splitName } from './grammar/tokens';
import { valuesOfTab, type TabValues } from './scripting/tab-values';
import { unknownVariable } from './scripting/variable-names';

const TOKEN = /([CTXPFRME]?)(['"`])(.*?)\2([^ ]*)|[^ ]+/gis;
const CODE = /[~^](?:[FLPWX]|[KS]\([^()]*\))/gi;
const CODE_OR_VARIABLE = new RegExp(`${CODE.source}|=${VARIABLE_NAME}`, 'giu');
/** The = in `.>=A` or `:=T` is a relation. */
const RELATION = /^[.:][<>]?=/;
/** Text that means only itself without quotes. */
const PLAIN = /^[\p{L}\p{M}\p{N}_.:/\\-]+$/u;

/** Definitions that each name the next twice would otherwise grow without end, though none is a loop. */
const MOST_DEFINITIONS = 1000;

const NEEDS: Readonly<Record<string, string>> = {
  W: 'the cursor on a word',
  L: 'the cursor on a line of data',
};

function quote(text: string, preferred?: string): string {
  const mark = quoteFor(text, preferred);
  if (!mark) throw new Refusal(`${excerpt(text)} holds all three kinds of quote, so it can't be put in a command`);
  return mark + text + mark;
}

const isSet = (command: string): boolean => splitName(command)[0].toUpperCase() === 'SET';

/** The substitutions of one Enter. A `trail` holds the variables and aliases whose text is being read. */
export class Substitution {
  private readonly workspace: Workspace;
  private readonly shell: Shell;
  private readonly values: TabValues;
  private definitionsRead = 0;
  /** The command is a SET, which stores a substitution string that has no value now, for use later. */
  private storing = false;

  constructor({ workspace, shell, tab }: Context) {
    [this.workspace, this.shell] = [workspace, shell];
    this.values = valuesOfTab(workspace.paths, tab);
  }

  /** The commands to run for a command line. Each is worked out when it is asked for, so it sees an earlier SET. */
  *commands(line: string): Generator<string> {
    this.definitionsRead = 0;
    for (const command of this.split(line)) yield* this.unalias(this.expandCommand(command, []), []);
  }

  /** The line, or its first command where that comes from an alias or a variable. What is wrong in it is left to be run. */
  leading(line: string): string {
    if (this.isBuiltIn(splitName(line)[0])) return line;
    try {
      const [first = line] = this.commands(line);
      return first;
    } catch (error) {
      if (error instanceof Refusal) return line;
      throw error;
    }
  }

  /** The line with its values in place, as RETRIEVE brings it back. What follows a SET stays as typed. */
  recalled(line: string): string {
    const typed = this.split(line);
    const known = typed.findIndex(isSet) + 1 || typed.length;
    try {
      const expanded = typed.map((command, i) => (i < known ? this.expandCommand(command, []) : command));
      const changed = expanded.some((command, i) => command !== typed[i]);
      return changed ? expanded.join(this.workspace.settings.commandSeparator) : line;
    } catch (error) {
      if (error instanceof Refusal) return line;
      throw error;
    }
  }

  private split(line: string): string[] {
    return splitChain(line, this.workspace.settings.commandSeparator);
  }

  private isBuiltIn(name: string): boolean {
    return this.shell.primaryCommands.some(
      (command) => spellingsOf(command).includes(name.toUpperCase()) && command.worksIn(this.workspace.active),
    );
  }

  private *unalias(expanded: string, trail: readonly string[]): Generator<string> {
    for (const command of this.split(expanded)) {
      const [name, operands] = splitName(command);
      const definition = variablesOf(this.workspace).get(`ALIAS.${name}`);
      if (definition === undefined || this.isBuiltIn(name)) yield command;
      else {
        const inner = this.follow(trail, `ALIAS.${name}`);
        const parts = definition.trim() === '' ? [''] : this.split(definition);
        for (const [i, part] of parts.entries())
          yield* this.unalias(`${this.expandCommand(part, inner)} ${i === parts.length - 1 ? operands : ''}`, inner);
      }
    }
  }

  private follow(trail: readonly string[], anyCase: string): string[] {
    const name = anyCase.toUpperCase();
    if (trail.includes(name)) throw new Refusal(`${name} leads back to itself: ${[...trail, name].join(' > ')}`);
    if (++this.definitionsRead > MOST_DEFINITIONS)
      throw new Refusal(`The command line uses variables and aliases more than ${MOST_DEFINITIONS} times`);
    return [...trail, name];
  }

  private expandCommand(command: string, trail: readonly string[]): string {
    const name = splitName(command)[0].toUpperCase();
    if (this.shell.primaryCommands.some((it) => it.verbatim && spellingsOf(it).includes(name))) return command;
    this.storing = isSet(command);
    return this.expand(command, trail);
  }

  private expand(text: string, trail: readonly string[]): string {
    return text.replace(TOKEN, (token, before: string, mark: string | undefined, inside: string, after: string) => {
      if (mark === undefined) return this.expandWord(token, trail);
      if (/^[RPM]$/i.test(before + after)) return token;
      const content = inside.replace(CODE, (code) => this.valueOfCode(code) ?? code);
      return before + quote(content, mark) + after;
    });
  }

  /** A variable or a key gives command text. The file and the cursor give data, which is quoted where it needs to be. */
  private expandWord(word: string, trail: readonly string[]): string {
    if (word === '@' || word === '#') return this.values[word]?.() ?? word;
    const data: string[] = [];
    const text = word.replace(CODE_OR_VARIABLE, (found, offset: number) => {
      if (found.startsWith('=')) {
        const isRelation = offset + 1 === RELATION.exec(word)?.[0].length;
        return isRelation ? found : this.expandVariable(found.slice(1), offset === 0, trail);
      }
      const value = this.valueOfCode(found);
      if (value !== undefined && !found.endsWith(')')) data.push(value);
      return value ?? found;
    });
    const { commandSeparator } = this.workspace.settings;
    const needsQuotes = (value: string): boolean =>
      value === '' ? text === '' : !PLAIN.test(value) || value.includes(commandSeparator);
    return data.some(needsQuotes) ? quote(text) : text;
  }

  /** Inside a word, as in DISP=SHR, a name that is no variable's is text. So is =X, which is a command. */
  private expandVariable(name: string, startsWord: boolean, trail: readonly string[]): string {
    const value = variablesOf(this.workspace).get(name);
    if (value !== undefined) return this.expand(value, this.follow(trail, name));
    if (startsWord && name.toUpperCase() !== 'X') throw unknownVariable(this.workspace, name);
    return `=${name}`;
  }

  private valueOfCode(code: string): string | undefined {
    const [letter, argument] = [code.charAt(1).toUpperCase(), code.slice(3, -1).trim()];
    let value: string | undefined;
    if (letter === 'K') value = this.shell.keyText(argument);
    else if (letter === 'S') {
      value = variablesOf(this.workspace).get(argument);
      if (value === undefined) throw unknownVariable(this.workspace, argument);
    } else value = this.values[letter]?.();
    if (value === undefined && !this.storing)
      throw new Refusal(`${code} needs ${NEEDS[letter] ?? 'a tab with a file'}`);
    return code.startsWith('^') ? value?.toUpperCase() : value;
  }
}
