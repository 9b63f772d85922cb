import type { Context } from '../commands/command';
import { spellingsOf } from '../commands/dispatch';
import { keymapOf } from '../keyboard/keymap';
import { isMouse } from '../keyboard/layout';
import { MENUS, type MenuState } from './menus';

/** Macros that differ only in their label, their `!` or their letter case do the same from a menu. */
function gist(macro: string): string {
  return macro
    .replace(/^\s*(<[^<>]*>)?\s*!?/, '')
    .trim()
    .toUpperCase();
}

/** Each item's key in the live keymap, and the items whose commands the active tab does not know. */
export function menuStateOf({ workspace, shell, tab }: Context, dialogOpen: boolean): MenuState {
  const keys = keymapOf(workspace).bindings.mapped.filter(([chord]) => !isMouse(chord));
  const chordFor = new Map(keys.reverse().map(([chord, macro]) => [gist(macro), chord]));
  const known = new Set(shell.primaryCommands.filter((command) => command.worksIn(tab)).flatMap(spellingsOf));
  const items = Object.values(MENUS).flat(2);
  const chords: Record<string, string> = {};
  for (const { entry } of items) {
    const chord = chordFor.get(gist(entry));
    if (chord) chords[entry] = chord;
  }
  const disabled = items.filter(({ command }) => command && !known.has(command)).map(({ entry }) => entry);
  return { chords, disabled, dialogOpen };
}
