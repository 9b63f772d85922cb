import { hexOf } from '../../shared/codec/bytes';
import type { CharacterMap } from '../../shared/keyboard/character-map';
import { element } from '../element';
import { codePage, describe, UNICODE_PAGES, unicodePage, type CharacterPage } from './character-pages';
import { button, choiceRow, onArrows } from './controls';
import { showModal } from './modal';

const SIDE = 16;
const LAST_CODE_POINT = 0x10ffff;
const DIGITS = Array.from({ length: SIDE }, (_, digit) => digit);
const HINT = 'A click or Space copies; a right click or Shift+Space adds; Enter inserts.';

/** A combining mark is shown on a dotted circle, and a control character not at all. */
function glyphOf(character = ''): string {
  return /\p{M}/u.test(character) ? `\u25cc${character}` : character.replace(/[\p{Cc}\p{Cf}]/u, '');
}

class CharacterDialog {
  private page: CharacterPage;
  private code = 0x41;
  private readonly pages: CharacterPage[];
  private readonly chooser = element('select', { 'aria-label': 'Page' });
  private readonly cells = Array.from({ length: SIDE * SIDE }, (_, code) => this.cellFor(code));
  private readonly about = element('div', { class: 'about' });
  private readonly picked = element('input', { type: 'text', class: 'macro', 'aria-label': 'Picked characters' });

  constructor(
    private readonly map: CharacterMap,
    private readonly dialog: HTMLDialogElement,
  ) {
    const own = codePage(map.encoding);
    this.pages = [...(own ? [own] : []), ...Array.from(UNICODE_PAGES.keys(), unicodePage)];
    this.page = own ?? unicodePage(0);
    this.chooser.addEventListener('change', () => this.turnTo(this.pages[this.chooser.selectedIndex] ?? this.page));
    this.turnTo(this.page);
    this.cells[this.code]?.setAttribute('autofocus', '');
  }

  build(): Node[] {
    const point = element('input', {
      type: 'text',
      'aria-label': 'Go to a code point',
      placeholder: 'U+20AC',
      size: '9',
    });
    point.addEventListener('input', () => point.setAttribute('aria-invalid', String(!this.goToCodePoint(point.value))));
    point.addEventListener('keydown', ({ key }) => key === 'Enter' && this.cells[this.code]?.focus());
    return [
      element('div', { class: 'bar' }, this.chooser, point),
      element('div', { class: 'content' }, this.table()),
      element('div', {}, this.about, element('div', { class: 'hint' }, HINT)),
      choiceRow(
        this.picked,
        button('Close', () => this.dialog.close()),
        button('Insert', () => this.insert(), { class: 'default' }),
      ),
    ];
  }

  private table(): HTMLElement {
    const [across, down] = this.map.byColumns ? [SIDE, 1] : [1, SIDE];
    const header = (code: number, scope: string): HTMLElement => element('th', { scope }, hexOf(code));
    const top = element('tr', {}, element('td'), ...DIGITS.map((digit) => header(digit * across, 'col')));
    const rows = DIGITS.map((row) =>
      element(
        'tr',
        {},
        header(row * down, 'row'),
        ...DIGITS.flatMap((at) => this.cells[row * down + at * across] ?? []),
      ),
    );
    const table = element('table', { class: 'characters', role: 'grid', 'aria-label': 'Characters' }, top, ...rows);
    onArrows(table, (right, below) => this.cells[this.code + right * across + below * down]?.focus());
    table.addEventListener('keydown', (event) => {
      if (event.key === ' ') this.pick(event.shiftKey);
      else if (event.key === 'Enter' && !event.repeat) this.insert();
      else return;
      event.preventDefault();
    });
    return table;
  }

  private cellFor(code: number): HTMLElement {
    const cell = element('td', { role: 'gridcell' });
    cell.addEventListener('focus', () => this.moveTo(code));
    cell.addEventListener('click', ({ shiftKey }) => this.pick(shiftKey));
    cell.addEventListener('contextmenu', () => this.pick(true));
    cell.addEventListener('dblclick', () => this.insert());
    return cell;
  }

  private turnTo(page: CharacterPage): void {
    this.page = page;
    if (!this.pages.some(({ title }) => title === page.title)) this.pages.push(page);
    this.chooser.replaceChildren(
      ...this.pages.map(({ title }) => new Option(title, title, false, title === page.title)),
    );
    this.cells.forEach((cell, code) => {
      const character = page.characters[code];
      cell.textContent = glyphOf(character);
      cell.setAttribute(
        'aria-label',
        character ? `${glyphOf(character)} ${describe(character, this.map.encoding)}` : 'None',
      );
    });
    this.moveTo(this.code);
  }

  private moveTo(code: number): void {
    this.code = code;
    this.cells.forEach((cell, at) => (cell.tabIndex = at === code ? 0 : -1));
    const character = this.page.characters[code];
    this.about.textContent = character ? describe(character, this.map.encoding) : 'This code has no character';
  }

  /** False for what can't become one. */
  private goToCodePoint(typed: string): boolean {
    const digits = /^(?:U\+?)?([\dA-F]{0,6})$/i.exec(typed.trim())?.[1];
    const point = parseInt(digits ?? '', 16);
    if (Number.isNaN(point) || point > LAST_CODE_POINT) return digits === '';
    this.code = point % 256;
    this.turnTo(unicodePage(Math.floor(point / 256)));
    return true;
  }

  private pick(adds: boolean): void {
    const character = this.page.characters[this.code];
    if (character === undefined) return;
    this.picked.value = (adds ? this.picked.value : '') + character;
    void this.map.copy(this.picked.value);
  }

  private insert(): void {
    const text = this.picked.value || this.page.characters[this.code]?.replace(/[\r\n]/, '');
    if (text) this.dialog.close(text);
  }
}

export async function show(map: CharacterMap): Promise<void> {
  const build = (dialog: HTMLDialogElement): Node[] => {
    dialog.classList.add('character-map');
    return new CharacterDialog(map, dialog).build();
  };
  const text = await showModal('Character map', build, 'large');
  if (text) map.use(text);
}
