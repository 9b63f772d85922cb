import { writeClipboard } from '../session/clipboard';
import { info, type Message } from '../session/message';
import { recordingOf } from '../session/recording';
import type { Workspace } from '../session/workspace';
import { spellItem, type MacroItem } from './macro';

export function record(workspace: Workspace, item: MacroItem): void {
  const recording = recordingOf(workspace);
  const { macro } = recording;
  if (macro === undefined || (item.type === 'primitive' && item.name.toUpperCase() === 'RECORD')) return;
  const spelt = spellItem(item);
  // Only text ends in a bracket, so characters that are typed in a row can share one pair.
  recording.macro = item.type === 'text' && macro.endsWith(']') ? macro.slice(0, -1) + spelt.slice(1) : macro + spelt;
}

export async function toggleRecording(workspace: Workspace): Promise<Message> {
  const recording = recordingOf(workspace);
  const { macro } = recording;
  recording.macro = macro === undefined ? '' : undefined;
  if (macro === undefined) return info('Recording keys');
  if (macro === '') return info('No keys were recorded');
  await writeClipboard(workspace, macro.endsWith('}') ? `${macro}(Null)` : macro);
  return info('The recorded keys are in the clipboard');
}
