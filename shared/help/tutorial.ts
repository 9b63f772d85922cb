import LESSONS from '../../assets/tutorial/lessons.json';
import { EditSession } from '../session/edit-session';
import { info, type Message } from '../session/message';
import { addSession } from '../session/opening';
import type { Workspace } from '../session/workspace';
import { newLine } from '../text/line';
import { Lines } from '../text/lines';

/** Until SAVEAS gives it a file, it has nothing that END or a crash could lose. */
class Practice extends EditSession {
  override get modified(): boolean {
    return this.origin.path !== undefined && super.modified;
  }
}

/** The teaching is in notes, which the exercises' searches pass over and RESET leaves alone. */
export async function openTutorial(workspace: Workspace): Promise<Message> {
  const lines = LESSONS.flatMap(({ title, notes, practice }, number) => [
    ...['', `${number + 1}. ${title.toUpperCase()}`, ...notes].map((text) => newLine(text, 'note')),
    ...practice.map((text) => newLine(text)),
  ]);
  const { profile, origin } = workspace.emptySession();
  await addSession(workspace, new Practice(workspace, { ...origin, title: '(Tutorial)' }, profile, Lines.of(lines)));
  return info('This file is for practice: nothing that you do to it is saved');
}
