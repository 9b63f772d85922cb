// PROFILE NEW and EDIT. Each field holds the operands of the command that it is named for, and that command checks them.

import { isOnBand } from '../../screen/bands';
import { FIRST_BODY_ROW, FormTab, type FormRow } from '../../screen/form-tab';
import type { Screen, StatusBox } from '../../screen/screen';
import type { Size } from '../../session/edit-session';
import { excerpt, info, messageOf, Refusal, type Message } from '../../session/message';
import { FACTORY_PROFILE, isProfileValue, Profile, type ProfileValues } from '../../session/profile';
import type { Tab } from '../../session/tab';
import { trimBlanks } from '../../text/columns';
import { primaryFor, syntaxOf, type Context, type PrimaryCommand } from '../command';
import { closingCommands } from '../form-closing';
import { ENTRIES, showValue, type Entry } from './entries';

/** In cells. */
const LABEL_WIDTH = Math.max(...ENTRIES.map(({ name }) => name.length)) + 2;
const FIELD_WIDTH = 22;
const LINE_WIDTH = 48;
/** The instruction, and an empty row. */
const HEADING_ROWS = 2;

const LOCK: Entry = { name: 'LOCKED', keys: ['locked'], show: ({ locked }) => showValue(locked) };
const FIELDS = [LOCK, ...ENTRIES];

/** What a text may stand for in a field that has no command. */
function meanings(text: string): unknown[] {
  const named: Record<string, unknown> = { ON: true, OFF: false, MAX: null };
  return [text, ...(Object.hasOwn(named, text) ? [named[text]] : []), ...(/^-?\d+$/.test(text) ? [Number(text)] : [])];
}

export class ProfileForm extends FormTab {
  private readonly draft: Profile;
  private readonly typed = new Map<Entry, string>();
  private first: ProfileValues;
  private top = 0;

  private constructor(
    private readonly context: Context,
    readonly profile: Profile,
  ) {
    super(context.workspace);
    this.draft = new Profile(profile.name, undefined, profile.values);
    this.first = profile.values;
  }

  /** Goes to the profile's form, if it has one open. */
  static async open(context: Context, profile: Profile): Promise<void> {
    const { workspace } = context;
    const open = workspace.tabs.find((tab) => tab instanceof ProfileForm && tab.profile.name === profile.name);
    if (open) return void (workspace.active = open);
    const form = new ProfileForm(context, profile);
    await form.draft.change({ locked: profile.values.locked });
    await workspace.add(form);
  }

  get title(): string {
    return `(Profile ${this.profile.name})`;
  }

  get detail(): string {
    return `The settings of the ${this.profile.name} profile`;
  }

  override get modified(): boolean {
    return this.typed.size > 0 || Object.keys(this.changes).length > 0;
  }

  get scroll(): Screen['scroll'] & { readonly firstRow: number } {
    const firstRow = FIRST_BODY_ROW + HEADING_ROWS;
    return { top: this.top, shown: Math.max(1, this.size.rows - firstRow), total: FIELDS.length, firstRow };
  }

  get status(): StatusBox[] {
    return [{ name: 'Mode', text: `Profile${this.modified ? ' *' : ''}` }];
  }

  scrollTo(top: number): void {
    this.top = Math.max(0, Math.min(top, FIELDS.length - this.scroll.shown));
  }

  body({ rows }: Size): FormRow[] {
    const heading = `Profile ${this.profile.name}: type over the values. END stores them, CANCEL does not.`;
    const entries = FIELDS.slice(this.top, this.top + Math.max(0, rows - HEADING_ROWS));
    return [
      { items: [{ text: heading, style: { role: 'text' } }] },
      { items: [] },
      ...entries.map((entry, n) => this.rowOf(entry, isOnBand(n))),
    ];
  }

  /** A wrong value stays, with the cursor on it. */
  async enter(): Promise<Message | undefined> {
    // START is checked against STATE, so it goes last.
    const typed = [...this.typed].sort(([a], [b]) => Number(a.name === 'START') - Number(b.name === 'START'));
    for (const [entry, text] of typed) {
      try {
        await this.set(entry, entry.isLine ? trimBlanks(text) : text.trim());
      } catch (error) {
        const index = FIELDS.indexOf(entry);
        if (index < this.top || index >= this.top + this.scroll.shown) this.scrollTo(index);
        this.goTo(this.scroll.firstRow + index - this.top, LABEL_WIDTH);
        return messageOf(error);
      }
      this.typed.delete(entry);
    }
    return undefined;
  }

  /** What was changed elsewhere in the meantime stays, unless the form changed it too. */
  async store(): Promise<Message> {
    await this.profile.replace({ ...this.profile.values, ...this.changes });
    this.first = this.draft.values;
    return info(`Stored the ${this.profile.name} profile`);
  }

  private get changes(): Partial<ProfileValues> {
    const entries = Object.entries(this.draft.values);
    return Object.fromEntries(entries.filter(([key, value]) => value !== this.first[key as keyof ProfileValues]));
  }

  private commandOf({ name, hint }: Entry): PrimaryCommand | undefined {
    return hint === undefined ? this.context.shell.primaryCommands.find((command) => command.name === name) : undefined;
  }

  private rowOf(entry: Entry, banded: boolean): FormRow {
    const command = this.commandOf(entry);
    const operands =
      command &&
      syntaxOf(command)
        .slice(entry.name.length + 1)
        .replace(' [CONVERT]', '');
    const isSwitch = entry.keys.every((key) => typeof this.first[key] === 'boolean');
    return {
      banded,
      items: [
        { text: entry.name, style: { role: 'prompt' }, width: LABEL_WIDTH },
        {
          text: this.typed.get(entry) ?? entry.show(this.draft.values),
          style: { role: 'field' },
          width: entry.isLine ? LINE_WIDTH : FIELD_WIDTH,
          set: (text) => this.typed.set(entry, text),
        },
        { text: `  ${operands ?? entry.hint ?? (isSwitch ? 'ON | OFF' : '')}`, style: { role: 'number' } },
      ],
    };
  }

  private async set(entry: Entry, text: string): Promise<void> {
    const { workspace, shell } = this.context;
    const command = this.commandOf(entry);
    if (text === entry.show(this.draft.values)) return;
    if (text === '' && entry.show(FACTORY_PROFILE) !== '') throw new Refusal(`${entry.name} needs a value`);
    if (command && text !== '') {
      await command.run({ workspace, shell, tab: workspace.emptySession(this.draft) }, text);
      return;
    }
    const [key = 'locked'] = entry.keys;
    // A setting whose factory value is a keyword takes keywords, in any letter case.
    const takesKeyword = /^[A-Z]+$/.test(entry.show(FACTORY_PROFILE));
    const value = meanings(takesKeyword ? text.toUpperCase() : text).find((meaning) => isProfileValue(key, meaning));
    if (value === undefined) throw new Refusal(`${entry.name} can't be "${excerpt(text)}"`);
    await this.draft.change({ [key]: value });
  }
}

const isProfileForm = (tab: Tab): tab is ProfileForm => tab instanceof ProfileForm;

export const PROFILE_FORM_COMMANDS = [
  primaryFor(isProfileForm, {
    name: 'SAVE',
    summary: "Store the values of a profile's form",
    example: 'SAVE',
    operands: {},
    run: ({ tab }) => tab.store(),
  }),
  ...closingCommands(isProfileForm, { what: "a profile's form", store: ({ tab }) => tab.store() }),
];
