// Runs )INIT, )REINIT and )PROC.

import { excerpt } from '../../session/message';
import { characterCount, sliceColumns } from '../../text/columns';
import type { PanelMessage } from '../panel';
import { readAttribute } from './attributes';
import { Flaw, namesIn, substituted, type Keywords, type SourceLine } from './source';
import { flattened, wordOf, type Statement, type Term } from './statements';
import type { Variables } from './variables';
import { compare, complaintAbout } from './verify';

type RunRexx = (statement: Statement & { kind: 'rexx' }) => Promise<void>;

const isMessage = (terms: readonly Term[], at: number): boolean =>
  wordOf(terms[at]) === 'MSG' && wordOf(terms[at + 1]) === '=';

function splitAt(terms: readonly Term[], joiner: RegExp): Term[][] {
  const parts: Term[][] = [[]];
  for (const term of terms) {
    const part = parts.at(-1) ?? [];
    // In `IF (&STATE = OR)` the word is a value.
    if (joiner.test(wordOf(term)) && (part.length > 2 || part.at(-1)?.args)) parts.push([]);
    else part.push(term);
  }
  return parts;
}

/** Which of the statements is this one, or holds it. */
function placeOf(inner: Statement, statements: readonly Statement[]): number {
  return statements.findIndex((it) => flattened([it]).includes(inner));
}

/** The control variables of one display, and the statements that change them. */
export class Logic {
  /** By name, without the period. */
  readonly controls = new Map<string, string>();
  /** An id, or the text of one of VER's own. */
  message: string | PanelMessage | undefined;
  /** The variable that was last named, where the cursor goes with a message. */
  blamed: string | undefined;
  /** Where the statements have put the cursor. */
  cursor: string | undefined;
  overrides = new Map<string, Keywords>();
  characterOverrides = new Map<string, Keywords>();
  readonly refreshed = new Set<string>();
  private latest: string | undefined;
  private lasting: readonly ReadonlyMap<string, Keywords>[] = [];

  constructor(
    private readonly variablesNow: () => Variables,
    private readonly dropped: readonly SourceLine[],
    private readonly runRexx: RunRexx,
  ) {}

  async run(section: readonly Statement[]): Promise<void> {
    for (let rest = section, jump = await this.block(rest); jump?.kind === 'GOTO'; jump = await this.block(rest)) {
      const { label, line } = jump;
      const from = placeOf(jump, rest);
      const at = rest.findIndex((it, i) => i > from && it.kind === 'label' && it.label === label);
      if (at < 0) throw new Flaw(line, `There is no label ${excerpt(label)} further down`);
      rest = rest.slice(at);
    }
  }

  /** What )INIT does to attributes holds for every showing, and what )PROC and )REINIT do for one. */
  keepOverrides(): void {
    this.lasting = [new Map(this.overrides), new Map(this.characterOverrides)];
  }

  dropPassingOverrides(): void {
    [this.overrides, this.characterOverrides] = [new Map(this.lasting[0]), new Map(this.lasting[1])];
  }

  /** The first message wins. */
  raise(message: string | PanelMessage): void {
    if (this.message === undefined) [this.message, this.blamed] = [message, this.latest];
  }

  private get variables(): Variables {
    return this.variablesNow();
  }

  /** Gives the GOTO or EXIT that ended it. */
  private async block(statements: readonly Statement[]): Promise<Statement | undefined> {
    for (const it of statements) {
      if (it.kind === 'GOTO' || it.kind === 'EXIT') return it;
      const jump = await (it.kind === 'if'
        ? this.block(this.holds(it.test, it.line) ? it.yes : it.no)
        : this.perform(it));
      if (jump) return jump;
    }
    return undefined;
  }

  private async perform(it: Statement): Promise<undefined> {
    const names = 'args' in it ? it.args.flatMap(({ text }) => namesIn(text)) : [];
    if (it.kind === 'assign') this.assign(it.target, it.value ? this.value(it.value) : '');
    else if (it.kind === 'VER') this.verify(it.args, true);
    else if (it.kind === 'VGET') await this.variables.vget(names, it.pool);
    else if (it.kind === 'VPUT') await this.variables.vput(names, it.pool);
    else if (it.kind === 'REFRESH') for (const name of names) this.refreshed.add(this.present(name, it.line));
    else if (it.kind === 'rexx') await this.runRexx(it);
  }

  private present(name: string, line: number): string {
    const holds = ({ text }: SourceLine): boolean =>
      text
        .toUpperCase()
        .split(/[^A-Z\d]+/)
        .includes(name);
    if (this.dropped.some(holds)) throw new Flaw(line, `The field ${name} is on a line that its <IF> has dropped`);
    return name;
  }

  private assign({ text, args, line }: Term, value: string): void {
    const name = text.slice(1).toUpperCase();
    const subject = args?.[0] ? this.value(args[0]) : '';
    const override = (map: Map<string, Keywords>, key: string): unknown =>
      map.set(key, new Map([...(map.get(key) ?? []), ...readAttribute({ text: value, number: line })]));
    if (text.startsWith('&')) this.variables.set((this.latest = name), value);
    else if (name === 'ATTR') override(this.overrides, this.present(subject.toUpperCase(), line));
    else if (name === 'ATTRCHAR') override(this.characterOverrides, subject);
    else if (value.trim() === '') return;
    else if (name === 'MSG') this.raise(value.trim().toUpperCase());
    else this.controls.set(name, value.trim().toUpperCase());
    if (text.toUpperCase() === '.CURSOR') this.cursor = this.controls.get(name);
  }

  private value(term: Term): string {
    const word = wordOf(term);
    if (term.args) return this.call(word, term.args);
    if (word === '.MSG') return typeof this.message === 'object' ? 'ISPP000' : (this.message ?? '');
    if (/^\.[A-Z]+$/.test(word)) return this.controls.get(word.slice(1)) ?? '';
    if (/^&[^&.]+$/.test(word)) this.latest = word.slice(1);
    return substituted(term.text, this.variables.get);
  }

  private call(name: string, args: readonly Term[]): string {
    if (name === 'TRANS') return this.translate(args);
    if (name === '(') return `(${args.map((arg) => this.value(arg)).join(' ')})`;
    const [first, second] = args;
    const named = first?.kind === 'word' && /^(LENGTH|UPPER)$/.test(name) && !/^[&.]/.test(first.text);
    const text = named ? this.variables.get(wordOf(first)) : first ? this.value(first) : '';
    if (name === 'LENGTH') return `${characterCount(text)}`;
    if (name === 'UPPER') return text.toUpperCase();
    if (name === 'PFK') return { 1: 'HELP', 3: 'END', HELP: 'PF01', END: 'PF03' }[text.toUpperCase()] ?? '';
    return name === 'TRUNC' && second ? this.truncate(text, this.value(second), second.kind === 'string') : text;
  }

  private truncate(text: string, where: string, quoted: boolean): string {
    const counts = /^\d+$/.test(where) && !quoted;
    const head = counts ? sliceColumns(text, 1, Number(where)) : (text.split(where || ' ')[0] ?? '');
    this.controls.set('TRAIL', text.slice(head.length + (counts ? 0 : (where || ' ').length)));
    return head;
  }

  private withoutMessage(terms: readonly Term[]): [terms: readonly Term[], id: string | undefined] {
    const at = terms.findIndex((_, i) => isMessage(terms, i));
    const id = at < 0 ? undefined : terms[at + 2];
    return id ? [[...terms.slice(0, at), ...terms.slice(at + 3)], this.value(id).toUpperCase()] : [terms, undefined];
  }

  private translate(args: readonly Term[]): string {
    const [[subject, ...pairs], id] = this.withoutMessage(args);
    const value = subject ? this.value(subject) : '';
    const { latest } = this;
    for (let at = 0; at < pairs.length; at += 2) {
      const [from, to] = [pairs[at]!, pairs[at + 1]];
      if (wordOf(from) === '*' || this.value(from).trimEnd() === value.trimEnd())
        return wordOf(to) === '*' ? value : to ? this.value(to) : '';
    }
    this.latest = latest;
    if (id !== undefined) this.raise(id);
    return '';
  }

  private verify(args: readonly Term[], complains: boolean): boolean {
    const [[subject, ...rest], id] = this.withoutMessage(args);
    const operands = rest.map((term) => this.value(term));
    const name = wordOf(subject).replace(/^&/, '');
    const complaint = complaintAbout(this.variables.get((this.latest = name)), operands);
    if (complaint && complains) this.raise(id || { short: complaint[0], long: complaint[1], alarm: true });
    return !complaint;
  }

  private holds(test: readonly Term[], line: number): boolean {
    return splitAt(test, /^(OR|\|)$/).some((all) => splitAt(all, /^(AND|&)$/).every((it) => this.comparison(it, line)));
  }

  private comparison([left, operator, ...right]: readonly Term[], line: number): boolean {
    if (left?.args && !operator)
      return wordOf(left) === 'VER' ? this.verify(left.args, false) : this.holds(left.args, line);
    const { latest } = this;
    const values = right
      .flatMap((term) => (wordOf(term) === '(' ? (term.args ?? []) : term))
      .map((it) => this.value(it));
    this.latest = latest;
    const folded = /^\.(RESP|PFKEY|CURSOR|MSG)$/.test(wordOf(left)) ? values.map((it) => it.toUpperCase()) : values;
    const result = left && compare(this.value(left), wordOf(operator), folded.length > 0 ? folded : ['']);
    if (result === undefined) throw new Flaw(line, 'IF needs a value, an operator such as = or NE, and values');
    return result;
  }
}
