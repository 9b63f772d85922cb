import { primaryFor, type Context, type PrimaryCommand } from '../commands/command';
import { closingCommands } from '../commands/form-closing';
import { FIRST_BODY_ROW, FormTab, type FormRow } from '../screen/form-tab';
import type { Screen, StatusBox } from '../screen/screen';
import type { Size } from '../session/edit-session';
import { info, type Message } from '../session/message';
import type { Tab } from '../session/tab';
import { factorySetup, storedSetup, type PrintSetup } from './setup';
import { SETUP_FIELDS, withTyped, type SetupField } from './setup-fields';
import { sheetOf } from './sheet';
import { codesOf } from './titles';

const LABEL_WIDTH = 18;
const VALUE_WIDTH = 10;
const LONGEST_TITLE = 200;

const NOTES = [
  '',
  '~# page  ~N path and name  ~P path  ~F name  ~X extension  ~K(key) its text',
  '~D file date  ~T file time.  With ^ for ~ the value is in upper case.',
  "END stores the set-up, CANCEL leaves it as it was, RESET goes back to the factory's.",
];

class SetupTab extends FormTab {
  readonly title = '(Print Setup)';
  readonly detail = 'How PRINT lays out its pages';
  /** What has been typed since the last Enter that was accepted. */
  private readonly typed = new Map<SetupField, string>();
  private top = 0;
  private setup: PrintSetup;

  constructor(
    readonly context: Context,
    private readonly original: PrintSetup,
  ) {
    super(context.workspace);
    this.setup = original;
  }

  override get modified(): boolean {
    return this.typed.size > 0 || Object.keys(this.changes).length > 0;
  }

  get changes(): Partial<PrintSetup> {
    const changed = SETUP_FIELDS.filter(({ key }) => this.setup[key] !== this.original[key]);
    return Object.fromEntries(changed.map(({ key }) => [key, this.setup[key]]));
  }

  get scroll(): Screen['scroll'] & { readonly firstRow: number } {
    const total = SETUP_FIELDS.length + NOTES.length;
    return { top: this.top, shown: this.size.rows - FIRST_BODY_ROW, total, firstRow: FIRST_BODY_ROW };
  }

  get status(): StatusBox[] {
    try {
      const { columns, rows } = sheetOf(this.setup);
      return [{ name: 'Page', text: `${rows} lines of ${columns} columns` }];
    } catch {
      return [{ name: 'Page', text: 'No room for text', alert: true }];
    }
  }

  scrollTo(top: number): void {
    const { total, shown } = this.scroll;
    this.top = Math.max(0, Math.min(top, total - shown));
  }

  body({ columns }: Size): FormRow[] {
    const notes = NOTES.map((text): FormRow => ({ items: [{ text, style: { role: 'note' } }] }));
    return [...SETUP_FIELDS.map((field) => this.rowOf(field, columns)), ...notes].slice(this.top);
  }

  async enter(): Promise<undefined> {
    let { setup } = this;
    const expand = await codesOf(this.context);
    for (const field of SETUP_FIELDS) {
      const text = this.typed.get(field);
      if (text === undefined) continue;
      try {
        setup = withTyped(setup, field, text);
        // This refuses a key that has no text.
        expand(text, 1);
      } catch (error) {
        this.goToSetting(field);
        throw error;
      }
    }
    sheetOf(setup);
    this.take(setup);
  }

  take(setup: PrintSetup): void {
    this.setup = setup;
    this.typed.clear();
  }

  private goToSetting(field: SetupField): void {
    const row = SETUP_FIELDS.indexOf(field);
    if (row < this.top || row >= this.top + this.scroll.shown) this.scrollTo(row);
    this.goTo(FIRST_BODY_ROW + row - this.top, LABEL_WIDTH);
  }

  private rowOf(field: SetupField, columns: number): FormRow {
    const { label, hint } = field;
    const input = {
      text: this.typed.get(field) ?? field.show(this.setup),
      style: { role: 'field' },
      width: hint ? VALUE_WIDTH : columns - LABEL_WIDTH,
      limit: hint ? VALUE_WIDTH : LONGEST_TITLE,
      set: (text: string) => void this.typed.set(field, text),
    } as const;
    const hints = hint ? [{ text: `  ${hint}`, style: { role: 'number' } } as const] : [];
    return { items: [{ text: label, style: { role: 'prompt' }, width: LABEL_WIDTH }, input, ...hints] };
  }
}

const isSetup = (tab: Tab): tab is SetupTab => tab instanceof SetupTab;

export async function openSetup(context: Context): Promise<void> {
  const { workspace } = context;
  const open = workspace.tabs.find(isSetup);
  if (open) workspace.active = open;
  else await workspace.add(new SetupTab(context, (await storedSetup(workspace)).value));
}

async function store({ workspace, tab }: Context<SetupTab>): Promise<Message | undefined> {
  if (!tab.modified) return undefined;
  await (await storedSetup(workspace)).change(tab.changes);
  return info('The print set-up is stored');
}

export const SETUP_COMMANDS: readonly PrimaryCommand[] = [
  ...closingCommands(isSetup, { what: 'the print set-up', store, caller: ({ context }) => context.tab }),
  primaryFor(isSetup, {
    name: 'RESET',
    aliases: ['RES'],
    summary: "Fill the print set-up with the factory's values",
    example: 'RESET',
    operands: {},
    timing: 'first',
    run: ({ tab }) => tab.take(factorySetup()),
  }),
];
