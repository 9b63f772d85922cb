import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { manualPages } from '../../build/dialogs.mjs';
import { root } from '../../build/project.mjs';

/** The Markdown of the README and the manual, by its path in the project. */
export const PAGES: Record<string, string> = {
  'README.md': readFileSync(join(root, 'README.md'), 'utf8'),
  ...Object.fromEntries(Object.entries(manualPages()).map(([name, text]) => [`docs/${name}`, text])),
};
