import { MultiEdit } from '../../multi-edit/multi-edit';
import { addToSession, openMultiEdit } from '../../multi-edit/open';
import { EditSession } from '../../session/edit-session';
import { anywhere } from '../command';
import { namedOrChosen } from '../files/file-name';
import { strings } from '../grammar/operands';

export const medit = anywhere({
  name: 'MEDIT',
  summary: 'Add files to this tab, to edit them all as one text',
  example: 'MEDIT payroll.jcl',
  operands: { files: strings('[file ...]', Infinity) },
  async run({ workspace, tab, operands: { files } }) {
    const paths = await Promise.all(files.map(({ text }) => workspace.resolve(text)));
    if (paths.length === 0) {
      const chosen = await namedOrChosen(workspace, undefined, 'Multi-edit');
      if (chosen === undefined) return undefined;
      paths.push(chosen);
    }
    const joins = tab instanceof MultiEdit || (tab instanceof EditSession && tab.origin.path !== undefined);
    return joins ? addToSession(workspace, tab, paths) : openMultiEdit(workspace, paths);
  },
});
