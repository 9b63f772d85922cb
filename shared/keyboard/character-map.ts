import type { Encoding } from '../codec/encoding';
import type { Context } from '../commands/command';
import { Dialog } from '../dialogs/dialog';
import { EditSession } from '../session/edit-session';
import { spellItem } from './macro';
import type { Primitive } from './primitive';

export interface CharacterMap {
  /** That of the file in the active tab. */
  readonly encoding: Encoding;
  /** The codes run down the columns, instead of along the rows. */
  readonly byColumns?: boolean;
  readonly copy: (text: string) => Promise<void>;
  /** What Insert does with the characters that were picked. */
  readonly use: (text: string) => void;
}

export const CHARACTER_MAP = new Dialog<CharacterMap>('The character map', 'type the character itself, as [¬]');

export function characterMapOf({ workspace, tab }: Context, use: CharacterMap['use']): CharacterMap {
  const { encoding } = (tab instanceof EditSession ? tab.currentFile : workspace.emptySession()).origin.format;
  return { encoding, copy: (text) => workspace.host.writeClipboard(text), use };
}

function characterMap(name: string, way: 'rows' | 'columns'): Primitive {
  return {
    name,
    summary: `Pick characters from a table whose codes run in ${way}`,
    keepsSelection: true,
    run(key) {
      const { workspace, shell } = key;
      const type = (text: string): void => workspace.later(() => shell.play(spellItem({ type: 'text', text })));
      void CHARACTER_MAP.open(workspace, { ...characterMapOf(key, type), byColumns: way === 'columns' });
    },
  };
}

export const CHARACTER_MAPS: readonly Primitive[] = [
  characterMap('CharSet', 'rows'),
  characterMap('CharSetCol', 'columns'),
];
