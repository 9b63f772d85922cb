import { colouringOf } from '../../shared/colour/colouring';
import type { Language } from '../../shared/colour/grammar';
import type { Workspace } from '../../shared/session/workspace';
import { importBundle } from '../bundles';

/** Lets the editor colour Monaco's languages, which stay out of the page's own script. */
export function offerMonacoLanguages(workspace: Workspace): void {
  colouringOf(workspace).source = async () => {
    const { LANGUAGES } = await importBundle<{ LANGUAGES: readonly Language[] }>('grammars/languages.js');
    return LANGUAGES;
  };
}
