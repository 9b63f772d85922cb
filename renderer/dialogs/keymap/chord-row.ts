import type { Bindings } from '../../../shared/keyboard/bindings';
import { isMouse } from '../../../shared/keyboard/layout';
import { isFailure, type Message } from '../../../shared/session/message';
import { element } from '../../element';
import { checkbox, newId } from '../controls';

/** The keymap as it stands in the dialog, not yet saved. */
export interface Draft {
  readonly bindings: Bindings;
  change(bindings: Bindings): void;
  check(macro: string): Message | undefined;
}

/** One chord: its macro, its switch, and what is wrong with the macro. */
export class ChordRow {
  readonly input = element('input', { type: 'text', id: newId(), class: 'macro', spellcheck: 'false' });
  private readonly fault = element('div', { id: newId(), class: 'fault', 'aria-live': 'polite' });
  readonly element: HTMLElement;

  constructor(
    readonly chord: string,
    private readonly draft: Draft,
  ) {
    const { input, fault } = this;
    const automatic = checkbox(`${chord} ${isMouse(chord) ? 'moves the cursor' : 'repeats'}`, (checked) =>
      draft.change(draft.bindings.withAutomatic(chord, checked)),
    );
    automatic.checked = draft.bindings.isAutomatic(chord);
    input.value = draft.bindings.definition(chord) ?? '';
    input.setAttribute('aria-describedby', fault.id);
    input.addEventListener('input', () => this.store());
    input.addEventListener('change', () => this.convertColon());
    input.addEventListener('paste', (event) => this.pasteFirstLine(event));
    this.element = element(
      'div',
      { class: 'chord' },
      element('label', { for: input.id }, chord),
      input,
      automatic,
      fault,
    );
    this.showFault();
  }

  /** At the caret, and so that Ctrl+Z takes it back. */
  insert(text: string): void {
    this.input.focus();
    document.execCommand('insertText', false, text);
  }

  private store(): void {
    this.draft.change(this.draft.bindings.withDefinition(this.chord, this.input.value));
    this.showFault();
  }

  private showFault(message = this.draft.check(this.input.value)): void {
    this.fault.textContent = message?.text ?? '';
    this.fault.classList.toggle('mild', !isFailure(message));
    this.input.setAttribute('aria-invalid', String(isFailure(message)));
  }

  /** IBM ISPF writes a key's line command as `:I2`. */
  private convertColon(): void {
    const [, label = '', command] = /^\s*(<[^<>]*>)?\s*:(\S+)\s*$/.exec(this.input.value) ?? [];
    if (!command) return;
    this.input.value = `${label}{${command}}`;
    this.store();
    this.showFault({ severity: 'warning', text: `A line command goes in braces, so :${command} became {${command}}` });
  }

  private pasteFirstLine(event: ClipboardEvent): void {
    event.preventDefault();
    this.insert(event.clipboardData?.getData('text/plain').split(/[\r\n]/, 1)[0] ?? '');
  }
}
