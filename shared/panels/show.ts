import type { MacroRun } from '../macros/macro';
import { editScreen } from '../screen/edit-screen';
import type { Row } from '../screen/screen';
import { EditSession, type Size } from '../session/edit-session';
import { Refusal } from '../session/message';
import { Stopped } from '../session/work';
import type { Panel, Reply } from './panel';
import { PanelTab } from './panel-tab';

export function gridOf({ context }: MacroRun): Size {
  return context?.workspace.size ?? { rows: 24, columns: 80 };
}

/** Shows a panel in place of the active tab, and suspends the macro until the user answers. */
export async function show(run: MacroRun, panel: Panel): Promise<Reply> {
  const { context } = run;
  if (!context) throw new Refusal('A panel needs the editor, and --rexx has none; run the program as a macro');
  if (run.stopped) throw new Stopped();
  const { workspace } = context;
  const covered = workspace.active;
  const editorRows = (): Row[] => {
    if (!(covered instanceof EditSession)) return [];
    const { commandRow, body } = editScreen(workspace, covered);
    return [commandRow, { spans: [] }, ...body];
  };
  run.editing?.settle();
  const tab = new PanelTab(context, panel, editorRows);
  workspace.openers.set(tab, new WeakRef(covered));
  const reply = await workspace.waitForUser<Reply | undefined>(tab, (answer) => (tab.answer = answer));
  workspace.active = covered;
  if (reply) return reply;
  run.stopped = true;
  throw new Stopped();
}
