// TARGETS: one target at a time, chosen by its name.

import { FIRST_BODY_ROW, type FormRow, type FormText } from '../../screen/form-tab';
import type { Screen, StatusBox } from '../../screen/screen';
import type { Size } from '../../session/edit-session';
import { info, Refusal, type Message } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import { TargetsForm } from '../forms';
import { fieldsOf, targetOf, valueOf, wanted, type Entry, type Field } from './target';
import { Targets } from './targets';

const LABEL_WIDTH = 19;
const VALUE_WIDTH = 26;
const NEW_ENTRY: Entry = { type: 'hercules', host: '127.0.0.1' };
const HELP = 'Type a name to go to that target, or to add it. END stores, CANCEL does not, DELETE takes one out.';

function show(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'ON' : 'OFF';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** Undefined for a blank field, which goes back to its usual value. */
function read({ key, usual }: Field, text: string): unknown {
  if (key === 'type') return text.toLowerCase();
  if (text === '' || typeof usual === 'string') return text || undefined;
  if (typeof usual === 'number') return Number(text);
  return /^(ON|OFF)$/i.test(text) ? text.toUpperCase() === 'ON' : text;
}

class TargetsTab extends TargetsForm {
  readonly title = '(Targets)';
  readonly detail = 'Where SUBMIT sends jobs';
  private readonly changes = new Map<string, Entry | undefined>();
  private readonly typed = new Map<Field, string>();
  private name = '';
  private typedName = '';
  private top = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly stored: ReadonlyMap<string, Entry>,
  ) {
    super(workspace);
  }

  override get modified(): boolean {
    return this.changes.size > 0 || this.typed.size > 0;
  }

  get scroll(): Screen['scroll'] & { readonly firstRow: number } {
    const shown = this.size.rows - FIRST_BODY_ROW;
    return { top: this.top, shown, total: this.allRows().length, firstRow: FIRST_BODY_ROW };
  }

  get status(): StatusBox[] {
    return [{ name: 'Mode', text: `Targets${this.modified ? ' *' : ''}` }];
  }

  scrollTo(top: number): void {
    const { total, shown } = this.scroll;
    this.top = Math.max(0, Math.min(top, total - shown));
  }

  body({ rows }: Size): FormRow[] {
    return this.allRows().slice(this.top, this.top + rows);
  }

  /** Without a name, to the first target. */
  goToTarget(name = this.names[0] ?? ''): void {
    if (!/^[\p{L}\p{N}_$#@.-]*$/u.test(name) || /^(OFF|PASSWORD|FORGET)$/i.test(name))
      throw new Refusal(`A target can't be named ${name}; use one word that is no operand of TARGET`);
    this.name = this.typedName = this.names.find((known) => known.toUpperCase() === name.toUpperCase()) ?? name;
    if (this.name !== '' && !this.names.includes(this.name)) this.changes.set(this.name, NEW_ENTRY);
  }

  async enter(): Promise<undefined> {
    const [name, isRenamed] = [this.typedName.trim(), this.typedName.trim() !== this.name];
    const isKnown = this.names.some((known) => known.toUpperCase() === name.toUpperCase());
    // What was typed together with a new name belongs to the new target, and otherwise to the one that showed.
    if (isRenamed && (!isKnown || this.name === '')) this.goToTarget(name);
    this.takeTyped();
    if (isRenamed) this.goToTarget(name);
  }

  remove(): Message {
    const { name } = this;
    if (name === '') throw new Refusal('There is no target to take out');
    this.changes.set(name, undefined);
    this.typed.clear();
    this.goToTarget();
    return info(`END will take out ${name}`);
  }

  async store(): Promise<Message | undefined> {
    if (this.changes.size === 0) return undefined;
    for (const [name, entry] of this.changes) {
      if (!entry) continue;
      this.goToTarget(name);
      targetOf(name, entry);
    }
    await (await Targets.read(this.workspace)).change(this.changes);
    return info('The targets are stored; TARGET name chooses one for a profile');
  }

  private get names(): string[] {
    return [...new Map([...this.stored, ...this.changes])].flatMap(([name, entry]) => (entry ? [name] : []));
  }

  private get entry(): Entry {
    return this.changes.get(this.name) ?? this.stored.get(this.name) ?? NEW_ENTRY;
  }

  private takeTyped(): void {
    if (this.typed.size === 0) return;
    if (this.name === '') throw new Refusal('The target needs a name');
    const entry: Record<string, unknown> = { ...this.entry };
    for (const [field, text] of this.typed) {
      const value = read(field, text.trim());
      const rule = value === undefined ? undefined : wanted(field, value);
      if (rule) throw new Refusal(`${field.label} must be ${rule}`);
      entry[field.key] = value;
    }
    // The user's consent was for another machine.
    if (entry.host !== this.entry.host && entry.unencrypted === this.entry.unencrypted) entry.unencrypted = undefined;
    const kept = fieldsOf(entry).filter(({ key }) => entry[key] !== undefined);
    this.changes.set(this.name, Object.fromEntries(kept.map(({ key }) => [key, entry[key]])));
    this.typed.clear();
  }

  private allRows(): FormRow[] {
    const { entry } = this;
    const links = this.names.map((name): FormText => ({
      text: `${name}  `,
      style: { role: name === this.name ? 'label' : 'text' },
      click: async () => {
        this.takeTyped();
        this.goToTarget(name);
      },
    }));
    return [
      { items: [{ text: HELP, style: { role: 'note' } }] },
      { items: [{ text: 'Targets', style: { role: 'prompt' }, width: LABEL_WIDTH }, ...links] },
      { items: [] },
      this.row('Name', this.typedName, (text) => (this.typedName = text), ''),
      ...fieldsOf(entry).map((field) => {
        const text = this.typed.get(field) ?? show(valueOf(entry, field));
        return this.row(field.label, text, (typed) => this.typed.set(field, typed), field.hint);
      }),
    ];
  }

  private row(label: string, text: string, set: (text: string) => void, hint: string): FormRow {
    return {
      items: [
        { text: label, style: { role: 'prompt' }, width: LABEL_WIDTH },
        { text, style: { role: 'field' }, width: VALUE_WIDTH, set, filler: '_' },
        { text: `  ${hint}`, style: { role: 'number' } },
      ],
    };
  }
}

export async function openTargets(workspace: Workspace, name: string | undefined): Promise<void> {
  const open = workspace.tabs.find((tab) => tab instanceof TargetsTab);
  const form = open ?? new TargetsTab(workspace, (await Targets.read(workspace)).entries);
  if (!open || name !== undefined) form.goToTarget(name);
  if (open) workspace.active = open;
  else await workspace.add(form);
}
