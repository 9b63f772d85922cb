// A line for the platform's shell, in which data stays data. A value that is not plain goes in an environment variable,
// and the line only names that: neither sh nor cmd.exe reads such a value as syntax.

import type { Environment } from '../../host';
import { excerpt, Refusal } from '../../session/message';

const PLAIN = /^[\w./:+-]+$/;

export class ShellLine {
  command = '';
  readonly variables: Record<string, string> = {};
  /** The quote that the line so far has left open. */
  private quote = '';

  constructor(private readonly platform: Environment['platform']) {}

  /** What the user wrote for the shell. */
  addSyntax(text: string): void {
    this.command += text;
    const onWindows = this.platform === 'win32';
    for (let at = 0; at < text.length; at++) {
      const character = text.charAt(at);
      if (onWindows ? character === '^' && this.quote === '' : character === '\\' && this.quote !== "'") at++;
      else if (character === this.quote) this.quote = '';
      else if (this.quote === '' && (character === '"' || (character === "'" && !onWindows))) this.quote = character;
    }
  }

  /** One argument, or part of one, whether or not a quote is open. */
  addValue(value: string): void {
    if (/[\0\r\n]/.test(value) && (this.platform === 'win32' || value.includes('\0')))
      throw new Refusal(`${excerpt(value)} has a character that a command can't carry`);
    if (PLAIN.test(value)) this.command += value;
    else if (value === '') this.command += this.quote === '' ? '""' : '';
    else this.command += this.platform === 'win32' ? this.forCmd(value) : this.forSh(value);
  }

  /** Each is an argument of its own, unless a quote is open. */
  addValues(values: readonly string[]): void {
    for (const [i, value] of values.entries()) {
      if (i > 0) this.addSyntax(' ');
      this.addValue(value);
    }
  }

  private variable(value: string): string {
    const name = `GREENBAR_${Object.keys(this.variables).length + 1}`;
    this.variables[name] = value;
    return name;
  }

  private forSh(value: string): string {
    const reference = `\${${this.variable(value)}}`;
    return this.quote === '"' ? reference : `${this.quote}"${reference}"${this.quote}`;
  }

  /** A program reads a doubled quote as one, and backslashes before a quote in pairs. */
  private forCmd(value: string): string {
    const isOpen = this.quote !== '';
    const escaped = value.replace(/(\\*)"/g, '$1$1""');
    return isOpen ? `%${this.variable(escaped)}%` : `"%${this.variable(escaped.replace(/\\+$/, '$&$&'))}%"`;
  }
}

/** The editor's strings, and a backslash inside a name, which sh would drop. */
const DATA = /(?<=^| )([CTXPFRME]?)(['"`])(.*?)\2|(?<=[\p{L}\p{N}])\\(?=[\p{L}\p{N}.])/gisu;

/** CMD's line. What the editor reads as a quoted string is data, since that is how it puts in ~F, ~W and their kin. */
export function typedLine(platform: Environment['platform'], text: string): ShellLine {
  const line = new ShellLine(platform);
  let from = 0;
  for (const { 0: found, 1: letter = '', 3: string, index } of text.matchAll(DATA)) {
    if (string === undefined && platform === 'win32') continue;
    line.addSyntax(text.slice(from, index) + letter);
    line.addValue(string ?? found);
    from = index + found.length;
  }
  line.addSyntax(text.slice(from));
  return line;
}
