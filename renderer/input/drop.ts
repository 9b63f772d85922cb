import type { Input } from '../../shared/keyboard/input';
import { element } from '../element';
import { pathOfFile } from '../host/remote';

/** Files and folders that are dropped anywhere on the window are opened. Other drags, such as a tab's, pass by. */
export function listenToDrops(send: (input: Input) => void): void {
  const cue = element('div', { class: 'drop-cue', role: 'status' }, element('p', {}, 'Drop to open'));
  const onFiles = (type: 'dragenter' | 'dragover' | 'drop', act: (transfer: DataTransfer) => void): void =>
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      act(event.dataTransfer);
    });
  const showCue = (transfer: DataTransfer): void => {
    // With "move", the program that the files come from would delete them.
    transfer.dropEffect = 'copy';
    if (!cue.isConnected) document.body.append(cue);
  };
  onFiles('dragenter', showCue);
  onFiles('dragover', showCue);
  onFiles('drop', ({ files }) => {
    cue.remove();
    // What is dragged out of a web page or an archive may have no path.
    send({ type: 'open', paths: Array.from(files, pathOfFile).filter(Boolean) });
  });
  // The cue covers the window, so to leave it is to leave the window.
  cue.addEventListener('dragleave', () => cue.remove());
}
