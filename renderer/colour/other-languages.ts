import { colouringOf } from '../../shared/colour/colouring';
import type { Language } from '../../shared/colour/grammar';
import type { Workspace } from '../../shared/session/workspace';

/** Lets the editor colour Monaco's languages, which stay out of the page's own script. */
export function offerMonacoLanguages(workspace: Workspace): void {
  colouringOf(workspace).source = async () => {
    const { href } = new URL('grammars/languages.js', document.baseURI);
    const { LANGUAGES } = (await import(href)) as { LANGUAGES: readonly Language[] };
    return LANGUAGES;
  };
}
