import { Bindings } from '../../../shared/keyboard/bindings';
import type { KeymapRequest } from '../../../shared/keyboard/keymap-command';
import { chordsOf, isMouse, keyOf } from '../../../shared/keyboard/layout';
import { spellItem } from '../../../shared/keyboard/macro';
import { isFailure, type Message } from '../../../shared/session/message';
import { element } from '../../element';
import { show as showCharacterMap } from '../character-map';
import { button, choiceRow } from '../controls';
import { showModal } from '../modal';
import { ask } from '../question';
import { ChordRow, type Draft } from './chord-row';
import { keyPressButton } from './key-press';
import { KeyboardPicture } from './picture';
import { primitiveList } from './primitive-list';

const SYNTAX = {
  '(Name)': 'primitive',
  '[text]': 'typed text',
  '{D}': 'line command',
  'FIND x': 'command',
  '<Name>': 'label',
};

class KeymapDialog implements Draft {
  bindings: Bindings;
  private key = 'F1';
  private rows: ChordRow[] = [];
  /** Where a primitive or a character goes. */
  private current: ChordRow | undefined;
  private readonly picture = new KeyboardPicture((key) => this.choose(key));
  private readonly chords = element('div', { class: 'chords', role: 'group' });
  private readonly fault = element('div', { class: 'fault', role: 'alert' });

  constructor(
    private readonly request: KeymapRequest,
    private readonly dialog: HTMLDialogElement,
  ) {
    this.bindings = request.bindings;
    this.choose(this.key);
    this.chords.addEventListener('focusin', ({ target }) => {
      this.current = this.rows.find(({ input }) => input === target) ?? this.current;
    });
    this.chords.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' && !event.isComposing && !event.repeat) void this.save();
    });
  }

  change(bindings: Bindings): void {
    this.bindings = bindings;
    this.fault.textContent = '';
    this.picture.draw(this.key, bindings);
  }

  check(macro: string): Message | undefined {
    return this.request.check(macro);
  }

  build(): Node[] {
    const { platform, primitives, characterMap } = this.request;
    const insert = (text: string): void => this.current?.insert(text);
    const pickCharacters = (): void =>
      void showCharacterMap(characterMap((text) => insert(spellItem({ type: 'text', text }))));
    const syntax = Object.entries(SYNTAX).map(([form, meaning]) =>
      element('span', {}, element('code', {}, form), ` ${meaning}`),
    );
    return [
      element(
        'div',
        { class: 'content keymap' },
        this.picture.element,
        element(
          'div',
          { class: 'bar' },
          keyPressButton(platform, (chord) => this.goTo(chord)),
          element('div', { class: 'syntax' }, ...syntax),
        ),
        element('div', { class: 'halves' }, this.chords, primitiveList(primitives, insert)),
      ),
      this.fault,
      choiceRow(
        button('Characters…', pickCharacters),
        button('Reset key', () => this.resetKey()),
        button('Reset all', () => void this.resetAll(), { class: 'last-aside' }),
        button('Cancel', () => this.dialog.close()),
        button('Save', () => void this.save(), { class: 'default' }),
      ),
    ];
  }

  private choose(key: string): void {
    this.key = key;
    this.rows = chordsOf(key).map((chord) => new ChordRow(chord, this));
    [this.current] = this.rows;
    const titles = ['Chord', 'Macro', isMouse(key) ? 'Moves cursor' : 'Repeats'].map((title) =>
      element('span', {}, title),
    );
    const heading = element('div', { class: 'chord heading', 'aria-hidden': 'true' }, ...titles);
    this.chords.setAttribute('aria-label', `Chords of ${key}`);
    this.chords.replaceChildren(heading, ...this.rows.map((row) => row.element));
    this.picture.draw(key, this.bindings);
  }

  private goTo(chord: string): void {
    this.choose(keyOf(chord));
    const input = this.rows.find((row) => row.chord === chord)?.input;
    input?.focus();
    input?.select();
  }

  private resetKey(): void {
    this.change(chordsOf(this.key).reduce((bindings, chord) => bindings.withFactory(chord), this.bindings));
    this.choose(this.key);
  }

  private async resetAll(): Promise<void> {
    const detail = 'Nothing is stored until you save.';
    const question = { text: 'Put every key back to its default?', detail, choices: ['Reset', 'Cancel'], inScript: '' };
    if ((await ask(question)) !== 'Reset') return;
    this.change(Bindings.FACTORY);
    this.choose(this.key);
  }

  private async save(): Promise<void> {
    // Leaving a field finishes it.
    this.current?.input.dispatchEvent(new Event('change'));
    const [wrong] = this.bindings.mapped.find(([, macro]) => isFailure(this.check(macro))) ?? [];
    if (wrong) this.goTo(wrong);
    const fault = wrong ? `${wrong} has a mistake` : await this.request.save(this.bindings);
    if (fault) this.fault.textContent = `Not saved. ${fault}`;
    else this.dialog.close();
  }
}

export async function show(request: KeymapRequest): Promise<void> {
  await showModal('Keymap', (dialog) => new KeymapDialog(request, dialog).build(), 'large');
}
