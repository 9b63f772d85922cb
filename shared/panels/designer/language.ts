import type { Language } from '../../colour/grammar';

export const PANEL: Language = {
  names: ['PANEL'],
  extensions: ['PNL'],
  recognises: (head) => /^\)(ATTR|BODY|PANEL|INEXIT)\b/i.test(head.find((line) => /^ *(?!\/\*)[^ ]/.test(line)) ?? ''),
  grammar: async () => (await import('./grammar')).PANEL_GRAMMAR,
};
