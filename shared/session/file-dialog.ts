import type { Host } from '../host';
import type { Paths } from './paths';
import type { Settings } from './settings';

/** Has each dialog start where the option DIALOGFOLDER says. A question names the active tab's folder. */
export function fileDialog(host: Host, paths: Paths, settings: () => Settings): Host['chooseFile'] {
  let last: string | undefined;
  return async (question) => {
    const folders = { TAB: question.folder, WORKING: host.environment.workingFolder, LAST: last ?? question.folder };
    const path = await host.chooseFile({ ...question, folder: folders[settings().dialogFolder] });
    if (path !== undefined) last = question.purpose === 'folder' ? path : paths.folder(path);
    return path;
  };
}
