// A panel that has been read and initialised: what its fields show, and where its cursor goes.

import { recase } from '../../search/characters';
import type { Size } from '../../session/edit-session';
import type { FieldCursor, Panel, PanelMessage, Reply } from '../panel';
import type { Traits } from './attributes';
import { readDefinition, variablesOf, type Definition } from './definition';
import { formOf, type Form, type PanelField } from './fields';
import { Logic } from './logic';
import { inFile, namesIn, substituted, unquoted, type Member } from './source';
import type { Statement } from './statements';
import type { Variables } from './variables';

/** What a panel needs of whoever displays it: a macro, or the designer. */
export interface Dialog {
  readonly variables: Variables;
  readonly room: Size;
  /** Present after ADDPOP. */
  readonly popUp: Omit<NonNullable<Panel['window']>, 'title'> | undefined;
  /** `names` are the variables that it gets, and may change. */
  runRexx(statement: Statement & { kind: 'rexx' }, names: readonly string[], member: Member): Promise<void>;
}

export interface Opening {
  readonly cursor?: string;
  /** From 1. */
  readonly position?: number;
}

export const ENDS = /^PF(03|15)$/;

function stored({ justify, capsIn }: Traits, text: string): string {
  const value = justify === 'ASIS' ? text.trimEnd() : text.trim();
  return capsIn ? recase(value, 'upper') : value;
}

export class Display {
  readonly logic: Logic;
  /** What the fields show. A redisplay loads again only those that REFRESH names. */
  private readonly shown = new Map<string, string>();
  private tops: number[] = [];

  private constructor(
    public dialog: Dialog,
    readonly member: Member,
    readonly definition: Definition,
  ) {
    this.logic = new Logic(
      () => this.dialog.variables,
      definition.dropped,
      (statement) => this.runRexx(statement),
    );
  }

  /** Reads a panel, and runs its )INIT. */
  static open(dialog: Dialog, member: Member, { cursor, position }: Opening = {}): Promise<Display> {
    return inFile(member, async () => {
      await dialog.variables.prepare(`ZWINTTL ${member.lines.map(({ text }) => text).join(' ')}`);
      const display = new Display(dialog, member, readDefinition(member, dialog.variables.get));
      // In the body a name may touch an attribute character that names can hold too, as in `@total`.
      await dialog.variables.prepare(variablesOf(display.definition).join(' '));
      display.placeCursor(cursor, position);
      await display.logic.run(display.definition.init);
      display.logic.keepOverrides();
      return display;
    });
  }

  /** For a DISPLAY that names no panel. */
  async reopen(dialog: Dialog, { cursor, position }: Opening): Promise<void> {
    this.dialog = dialog;
    this.logic.message = this.logic.cursor = undefined;
    this.placeCursor(cursor, position);
    await inFile(this.member, () => this.reinit());
  }

  form(): Form {
    const { dialog, logic, shown } = this;
    const valueOf = dialog.variables.get;
    const form = formOf(this.definition, {
      valueOf,
      shownIn: (name) => shown.get(name) ?? valueOf(name),
      zvars: namesIn(logic.controls.get('ZVARS') ?? ''),
      overrides: logic.overrides,
      characterOverrides: logic.characterOverrides,
      room: dialog.room,
      inWindow: dialog.popUp !== undefined,
    });
    form.areas.forEach((area, at) => (area.top = Math.min(this.tops[at] ?? 0, Math.max(0, area.total - area.rows))));
    return form;
  }

  panelOf(form: Form, message?: PanelMessage, cursor = this.startingCursor(form)): Panel {
    const { popUp, variables } = this.dialog;
    const window = popUp && { ...popUp, title: variables.get('ZWINTTL').trim() };
    const [short, long] = ['SMSG', 'LMSG'].map((keyword) => this.definition.options.get(keyword)?.toUpperCase());
    return { ...form, name: this.member.name, cursor, message, messageFields: { short, long }, window };
  }

  /** Keeps what the user has typed, and how far the areas of the panel that was shown have scrolled. */
  remember({ areas }: Panel, typed: Reply['typed']): void {
    for (const [name, text] of typed) this.shown.set(name, text);
    this.tops = areas.map(({ top }) => top);
  }

  private placeCursor(name: string | undefined, position: number | undefined): void {
    this.logic.cursor = name;
    this.logic.controls.set('CURSOR', name ?? '').set('CSRPOS', `${position ?? 1}`);
  }

  private startingCursor({ all, commandField }: Form): FieldCursor | undefined {
    const { cursor, blamed, message, controls } = this.logic;
    const inputs = all.filter(({ input }) => input);
    if (all.some(({ name }) => name !== undefined && name === cursor))
      return { name: cursor ?? '', offset: Math.max(0, Number(controls.get('CSRPOS')) - 1 || 0) };
    const leadsRow = (field: PanelField, at: number): boolean => inputs[at - 1]?.slot.line !== field.slot.line;
    const field =
      inputs.find(({ name }) => message !== undefined && name === blamed) ??
      inputs.find((it, at) => it.text === '' && it.name !== 'ZCMD' && leadsRow(it, at)) ??
      inputs[0];
    const name = field?.name ?? commandField;
    return name === undefined ? undefined : { name, offset: 0 };
  }

  /** Stores the input fields, and sets the control variables for )PROC. */
  store({ key, cursor }: Reply): void {
    const { logic, shown, definition } = this;
    const { variables } = this.dialog;
    for (const { name, input, traits } of this.form().all) {
      if (name === undefined || traits.type === 'TEXT') continue;
      const value = shown.get(name) ?? variables.get(name);
      shown.set(name, input ? stored(traits, value) : value);
      if (input) variables.set(name, stored(traits, value));
    }
    const shot = key === 'ENTER' ? definition.shots.get(cursor?.name ?? '') : undefined;
    if (shot)
      variables.set(
        namesIn(shot.get('VAR') ?? '')[0] ?? '',
        substituted(unquoted(shot.get('VAL') ?? ''), variables.get),
      );
    this.placeCursor(cursor?.name, (cursor?.offset ?? 0) + 1);
    logic.controls.set('RESP', ENDS.test(key) ? 'END' : 'ENTER').set('PFKEY', key === 'ENTER' ? '' : key);
    logic.controls.delete('ALARM');
    logic.message = logic.cursor = undefined;
    logic.dropPassingOverrides();
  }

  async reinit(): Promise<void> {
    const { logic, shown } = this;
    logic.controls.delete('RESP');
    // So that .ATTR(.CURSOR) marks the field that a message is about.
    const blamed = logic.message !== undefined && logic.cursor === undefined ? logic.blamed : undefined;
    if (blamed !== undefined && shown.has(blamed)) logic.controls.set('CURSOR', blamed);
    await logic.run(this.definition.reinit);
    if (logic.refreshed.has('*')) shown.clear();
    for (const name of logic.refreshed) shown.delete(name);
    logic.refreshed.clear();
  }

  private async runRexx(statement: Statement & { kind: 'rexx' }): Promise<void> {
    const { dialog, member } = this;
    const listed = namesIn(statement.list.replace(/(?<!^)\([^()]*\)/, ''));
    const everything = listed.includes('*') || listed.length === 0;
    const words = everything ? variablesOf(this.definition) : [];
    dialog.variables.set('ZRXRC', '0');
    await dialog.runRexx(statement, [...new Set([...listed, ...words, 'ZRXRC', 'ZRXMSG'])], member);
    if (dialog.variables.get('ZRXRC') === '8') this.logic.raise(dialog.variables.get('ZRXMSG').toUpperCase());
  }
}
