import { Refusal } from '../../session/message';
import { openFile } from '../../session/opening';
import { SMALLEST } from '../../session/panes';
import { anywhere } from '../command';
import { keyword, name } from '../grammar/operands';

export const splitScreen = anywhere({
  name: 'SPLITSCR',
  summary: 'Show a second view, of this tab or of a file, below or beside the first; SWAP goes between the two',
  example: 'SPLITSCR VERTICAL',
  operands: { how: keyword('HORIZONTAL H', 'VERTICAL V', 'OFF'), file: name('file') },
  async run({ workspace, tab, operands: { how, file } }) {
    const { panes } = workspace;
    if (how === 'OFF') {
      if (file !== undefined) throw new Refusal('SPLITSCR OFF takes no file');
      if (!panes.other) throw new Refusal('The screen is not split');
      if (!workspace.tabs.includes(tab)) panes.switchFocus();
      return panes.closeOther();
    }
    const sideBySide = how === 'VERTICAL';
    const length = sideBySide ? 'columns' : 'rows';
    if (panes.window[length] <= 2 * SMALLEST[length])
      throw new Refusal(`The window has too few ${length} for two panes`);
    const message = file === undefined ? undefined : await openFile(workspace, await workspace.resolve(file));
    const second = file === undefined ? (panes.other ?? tab) : workspace.active;
    workspace.active = tab;
    panes.open(second, { sideBySide });
    panes.switchFocus();
    return message;
  },
});
