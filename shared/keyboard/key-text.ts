// What ~K(...) stands for.

import { chordName } from './input';
import { keymapOf } from './keymap';
import { parseMacro, type MacroItem } from './macro';
import { PRIMITIVES } from './primitives/table';
import { excerpt, Refusal } from '../session/message';
import type { Workspace } from '../session/workspace';

function primitiveText(name: string): string | undefined {
  return PRIMITIVES.find((primitive) => primitive.name.toUpperCase() === name.toUpperCase())?.text?.();
}

/** `CA-Home` is Ctrl+Alt+Home. */
function definitionOf(workspace: Workspace, name: string): string | undefined {
  const [, letters = '', key = ''] = /^(?:([CAS]{1,3})-)?(.*)$/is.exec(name) ?? [];
  const held = (letter: string): boolean => letters.toUpperCase().includes(letter);
  const modifiers = { ctrl: held('C'), alt: held('A'), shift: held('S') };
  const capitalised = key.charAt(0).toUpperCase() + key.slice(1).toLowerCase();
  const keymap = keymapOf(workspace);
  return keymap.definition(chordName(key, modifiers)) ?? keymap.definition(chordName(capitalised, modifiers));
}

function itemText(item: MacroItem): string | undefined {
  if (item.type === 'primitive') return primitiveText(item.name)?.repeat(item.times);
  if (item.type === 'command') return item.text.replace(/^!/, '');
  return item.type === 'text' ? item.text : undefined;
}

/** The text that a primitive types, or else the text in a key's definition. */
export function keyText(workspace: Workspace, name: string): string {
  const typed = primitiveText(name);
  if (typed !== undefined) return typed;
  const texts = parseMacro(definitionOf(workspace, name) ?? '').items.map(itemText);
  if (texts.length > 0 && !texts.includes(undefined)) return texts.join('');
  throw new Refusal(`${excerpt(name)} is not a primitive or a key that only types text`);
}
