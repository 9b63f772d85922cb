import { chordName } from '../../../shared/keyboard/input';
import { element } from '../../element';
import { chordOf, modifiersOf, type Platform } from '../../input/chords';

const [RESTING, LISTENING] = ['Choose by pressing a key', 'Press the key now…'];

/** Once it has been pressed, it takes the next chord, whatever that is: Esc and Tab too. */
export function keyPressButton(platform: Platform, choose: (chord: string) => void): HTMLElement {
  const button = element('button', { type: 'button', 'aria-pressed': 'false', autofocus: '' }, RESTING);
  let listening = false;
  const listen = (on: boolean): void => {
    listening = on;
    button.textContent = on ? LISTENING : RESTING;
    button.setAttribute('aria-pressed', String(on));
  };
  const take = (event: KeyboardEvent, chord: string | undefined): void => {
    if (!listening) return;
    event.preventDefault();
    if (chord === undefined || event.repeat) return;
    listen(false);
    choose(chord);
  };
  button.addEventListener('click', () => listen(!listening));
  button.addEventListener('blur', () => listen(false));
  button.addEventListener('keydown', (event) => take(event, chordOf(event, platform)));
  button.addEventListener('keyup', (event) => {
    // These two are known only when they are let go: right Ctrl may be part of a chord, and Windows keeps the other's press.
    if (['ControlRight', 'PrintScreen'].includes(event.code))
      take(event, chordName(event.code, modifiersOf(event, platform)));
  });
  return button;
}
