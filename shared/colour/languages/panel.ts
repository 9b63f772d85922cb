import type { Language } from '../grammar';

export const PANEL: Language = {
  names: ['PANEL'],
  extensions: ['PNL'],
  recognises: (head) => /^\)(ATTR|BODY|PANEL|INEXIT)\b/i.test(head.find((line) => /^ *(?!\/\*)[^ ]/.test(line)) ?? ''),
  grammar: async () => (await import('./panel-grammar')).PANEL_GRAMMAR,
};
