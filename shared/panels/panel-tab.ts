// A panel that waits for the user: what its keys and its command field mean.

import type { Context } from '../commands/command';
import { editorMessage } from '../macros/ispexec/pending-message';
import type { Row } from '../screen/screen';
import { warning, type Message } from '../session/message';
import { functionKey, type Panel, type PanelMessage, type Reply } from './panel';
import { PanelView } from './panel-view';

/** The function key that each of ISPF's commands is on. */
const KEYS: Readonly<Record<string, number>> = {
  HELP: 1,
  END: 3,
  CANCEL: 3,
  RETURN: 3,
  UP: 7,
  DOWN: 8,
  LEFT: 10,
  RIGHT: 11,
};
const LABELS = Object.entries({ F1: 'Help', F3: 'End', F7: 'Up', F8: 'Down', 'Shift+Escape': 'Stop the macro' }).map(
  ([chord, label]) => ({ chord, label }),
);
const ENDS = /^(END|CANCEL|RETURN)$/i;
const AMOUNT = /^(|\d+|M|MAX|P|PAGE|H|HALF)$/;

function keyNamed(word: string): string | undefined {
  const number = KEYS[word] ?? Number(/^P?F(\d\d?)$/.exec(word)?.[1]);
  return number >= 1 && number <= 24 ? functionKey(number) : undefined;
}

export class PanelTab extends PanelView {
  /** Undefined stops the macro. */
  answer: (reply: Reply | undefined) => void = () => undefined;
  override readonly ownLabels = LABELS;
  private inFull: boolean;
  /** The panel's own message, as the editor's fronts report it. */
  private readonly reported: Message | undefined;

  constructor(
    private readonly context: Context,
    panel: Panel,
    editorRows: () => readonly Row[],
  ) {
    super(context.workspace, panel, editorRows);
    this.inFull = panel.message?.inFull ?? false;
    this.message = this.reported = panel.message && editorMessage(panel.message);
    if (!panel.cursor || !this.goToNamed(panel.cursor)) this.goHome();
  }

  override goHome(column = 1): void {
    this.goTo((this.panel.window?.row ?? -1) + 1, (this.panel.window?.cell ?? -1) + 1);
    super.goHome(column);
  }

  override ownKey(chord: string): string | undefined {
    const [, shifted, number] = /^(Shift\+)?F(\d+)$/.exec(chord) ?? [];
    if (number) return `!${functionKey(Number(number) + (shifted && Number(number) <= 12 ? 12 : 0))}`;
    if (chord === 'Escape') return '!END';
    if (chord === 'Shift+Escape') return '!ATTN';
    const { row, cell } = this.cursor;
    const before = this.itemAt({ row, cell: cell - 1 })?.item;
    const pastField = before !== undefined && 'set' in before && !this.currentField();
    return chord === 'Backspace' && pastField ? '(Left)(Delete)' : undefined;
  }

  /** A key's command, or a batch entry, names a key or else is typed in the command field. */
  override async ownEnter(keyCommand: string | undefined): Promise<Message | undefined> {
    this.message = undefined;
    const command = keyCommand?.replace(/^!/, '').trim() ?? '';
    const [word = '', amount] = command.toUpperCase().split(/\s+/);
    const key = keyNamed(word);
    if (key) return this.press(key, amount);
    if (word === 'ATTN' || command === 'EXIT') return this.interrupt(word === 'EXIT');
    if (command === '') return this.enterTyped();
    const { commandField } = this.panel;
    if (commandField === undefined || keyCommand?.startsWith('!'))
      return (this.message = warning(`${word} does not work on this panel; F3 leaves it`));
    this.typed.set(commandField, command);
    return this.enterTyped();
  }

  protected shoot(): Promise<Message | undefined> {
    return this.ownEnter(undefined);
  }

  protected get shownMessage(): PanelMessage | undefined {
    const { panel, message } = this;
    if (message && message !== this.reported) return { short: '', long: message.text, alarm: true };
    return panel.message && { ...panel.message, inFull: this.inFull };
  }

  private get command(): string {
    const { commandField, fields } = this.panel;
    const field = fields.find(({ name }) => name !== undefined && name === commandField);
    return field ? this.textOf(field).trim().toUpperCase() : '';
  }

  private clearCommand(): void {
    if (this.panel.commandField !== undefined) this.typed.set(this.panel.commandField, '');
    if (this.onCommandLine) this.goHome();
  }

  private async enterTyped(): Promise<Message | undefined> {
    const { command } = this;
    if (ENDS.test(command)) {
      this.clearCommand();
      return this.reply('PF03');
    }
    const spelled = command.replace(/^TOP$/, 'UP MAX').replace(/^BOT(TOM)?$/, 'DOWN MAX');
    const [, word, amount = ''] = /^(UP|DOWN)(?: +(\w+))?$/.exec(spelled) ?? [];
    if (!word || !this.page(word === 'UP' ? -1 : 1, amount)) return this.reply('ENTER');
    this.clearCommand();
    return undefined;
  }

  private async press(key: string, amount: string | undefined): Promise<Message | undefined> {
    const { message } = this.panel;
    if (key === 'PF01' && message?.short && message.long && !this.inFull) return void (this.inFull = true);
    if ((key === 'PF10' || key === 'PF11') && this.scrollSideways(key === 'PF10' ? -1 : 1)) return undefined;
    if (key !== 'PF07' && key !== 'PF08') return this.reply(key);
    const typed = amount === undefined && AMOUNT.test(this.command) ? this.command : undefined;
    if (!this.page(key === 'PF07' ? -1 : 1, amount ?? typed ?? '')) return this.reply(key);
    if (typed) this.clearCommand();
    return undefined;
  }

  /** False if there is nothing to scroll. */
  private page(direction: number, amount: string): boolean {
    const { top, shown, total } = this.scroll;
    if (total <= shown || !AMOUNT.test(amount)) return false;
    const named = amount.startsWith('M') ? total : amount.startsWith('H') ? Math.ceil(shown / 2) : shown;
    this.scrollTo(top + direction * (/^\d/.test(amount) ? Number(amount) : named));
    return true;
  }

  private reply(key: string): Promise<Message | undefined> {
    return this.handOver({ key, typed: this.typed, cursor: this.fieldCursor });
  }

  /** The macro runs on at once, so that the rest of a keyboard macro reaches whatever it shows next. */
  private async handOver(reply: Reply | undefined): Promise<Message | undefined> {
    this.answer(reply);
    await this.workspace.giveWay();
    return this.workspace.active.message;
  }

  /** A macro that never lets go must not keep the editor from closing. */
  private async interrupt(exits: boolean): Promise<Message | undefined> {
    const message = await this.handOver(undefined);
    return exits ? this.context.shell.enter('!EXIT') : message;
  }
}
