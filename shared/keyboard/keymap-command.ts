import { anywhere, type Context, type Shell } from '../commands/command';
import { spellingsOf } from '../commands/dispatch';
import { flag } from '../commands/grammar/operands';
import { splitName } from '../commands/grammar/tokens';
import { Dialog } from '../dialogs/dialog';
import { EditSession } from '../session/edit-session';
import { excerpt, failure, info, suggestion, warning, type Message } from '../session/message';
import type { Workspace } from '../session/workspace';
import { newLine } from '../text/line';
import { Lines } from '../text/lines';
import type { Bindings } from './bindings';
import { characterMapOf, type CharacterMap } from './character-map';
import { keymapOf } from './keymap';
import { chordsOf, keyCaps, keyOf } from './layout';
import { parseMacro } from './macro';
import type { Primitive } from './primitive';
import { faultOf, PRIMITIVES } from './primitives/table';
import { attempt } from '../dialogs/attempt';
import type { Environment } from '../host';

export interface KeymapRequest {
  readonly bindings: Bindings;
  readonly primitives: readonly Primitive[];
  readonly platform: Environment['platform'];
  /** `use` takes the characters that the user picks. */
  readonly characterMap: (use: (text: string) => void) => CharacterMap;
  /** An error keeps the map from being saved. A warning does not. */
  readonly check: (macro: string) => Message | undefined;
  /** Resolves to why it could not. */
  readonly save: (bindings: Bindings) => Promise<string | undefined>;
}

export const KEYMAP_DIALOG = new Dialog<KeymapRequest>(
  'KEYMAP',
  'KEYMAP LIST shows the keys, and keymap.json in the home folder sets them',
);

const DEFINITION_COLUMN = 25;

function check(shell: Shell, macro: string): Message | undefined {
  const fault = faultOf(macro);
  if (fault) return failure(fault);
  const names = shell.primaryCommands.flatMap(spellingsOf);
  for (const item of parseMacro(macro).items) {
    const [name] = item.type === 'command' ? splitName(item.text.replace(/^[!&]+|;.*/g, '')) : [];
    if (name && !names.includes(name.toUpperCase()))
      return warning(`${excerpt(name)} is not a command, unless it is your macro or alias${suggestion(name, names)}`);
  }
  return undefined;
}

function listKeys(workspace: Workspace): Promise<void> {
  const { bindings } = keymapOf(workspace);
  const mapped = bindings.mapped.map(([chord]) => chord);
  const keys = new Set([...keyCaps().flatMap(({ key }) => key ?? []), ...mapped.map(keyOf)]);
  const lines = Array.from(new Set([...Array.from(keys).flatMap(chordsOf), ...mapped])).flatMap((chord) => {
    const definition = bindings.definition(chord);
    if (definition === undefined || /^\s*\(null\)\s*$/i.test(definition)) return [];
    return newLine(`${chord.padEnd(DEFINITION_COLUMN - 2)} ${definition.replace(/[\r\n]/g, ' ')}`);
  });
  const { profile, origin } = workspace.emptySession();
  return workspace.add(new EditSession(workspace, { ...origin, title: '(Keymap)' }, profile, Lines.of(lines)));
}

function requestOf(context: Context): KeymapRequest {
  const { workspace, shell } = context;
  return {
    bindings: keymapOf(workspace).bindings,
    primitives: PRIMITIVES,
    platform: workspace.host.environment.platform,
    characterMap: (use) => characterMapOf(context, use),
    check: (macro) => check(shell, macro),
    save: (bindings) =>
      attempt(workspace, async () => {
        await keymapOf(workspace).save(bindings);
        return info('Saved the keymap');
      }),
  };
}

export const keymap = anywhere({
  name: 'KEYMAP',
  aliases: ['KEYS', 'KEY', 'KBD'],
  summary: 'Choose what the keys and mouse buttons do; LIST shows them all in a new tab',
  example: 'KEYMAP LIST',
  operands: { list: flag('LIST') },
  run: (context) =>
    context.operands.list
      ? listKeys(context.workspace)
      : void KEYMAP_DIALOG.open(context.workspace, requestOf(context)),
});
