import type { Screen } from '../shared/screen/screen';
import { isFailure, type Message } from '../shared/session/message';
import type { Tab } from '../shared/session/tab';
import { cellWidth } from '../shared/text/cells';
import { element } from './element';

interface Place {
  readonly row: number;
  readonly cell: number;
  readonly top: number;
  readonly title: string;
  readonly text: string;
}

function characterAt({ text, cell }: Place): string {
  let end = 0;
  const found = Array.from(text).find((character) => (end += cellWidth(character.codePointAt(0) ?? 0)) > cell);
  return found?.trim() || 'blank';
}

/** What a screen reader says: each message, the line that the cursor comes to, and each character that it moves on to. */
export class Announcer {
  private readonly line = element('div', { id: 'cursor-line' });
  private readonly move = element('div', { 'aria-live': 'polite', 'aria-atomic': 'true' });
  private readonly notice = element('div', { role: 'status' });
  private readonly error = element('div', { role: 'alert' });
  readonly element = element('div', { class: 'unseen' }, this.line, this.move, this.notice, this.error);
  private place: Place | undefined;
  private message: Message | undefined;

  constructor(
    field: HTMLElement,
    private readonly onError: () => void,
  ) {
    field.setAttribute('aria-describedby', this.line.id);
  }

  draw({ rows, cursor, scroll }: Screen, { title, message }: Tab): void {
    if (message !== this.message) this.say((this.message = message));
    if (!cursor) return;
    const text = rows[cursor.row]?.spans.map((span) => span.text).join('') ?? '';
    this.follow({ ...cursor, text, top: scroll.top, title });
  }

  /** A text node of its own each time, so that the same message is said again. */
  private say(message: Message | undefined): void {
    const failed = isFailure(message);
    this.error.replaceChildren(failed ? (message?.text ?? '') : '');
    this.notice.replaceChildren(failed ? '' : (message?.text ?? ''));
    if (failed) this.onError();
  }

  /** Typing says nothing, since a screen reader echoes keys itself. */
  private follow(now: Place): void {
    const before = this.place;
    this.place = now;
    const line = now.text.trimEnd();
    if (before?.text !== now.text) this.line.replaceChildren(line);
    if (before?.title !== now.title) this.move.replaceChildren(`${now.title}: ${line}`);
    else if (before.row !== now.row || before.top !== now.top) this.move.replaceChildren(line);
    else if (before.cell !== now.cell && before.text === now.text) this.move.replaceChildren(characterAt(now));
  }
}
