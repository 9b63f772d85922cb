import { expect, it } from 'vitest';
import { EXIT_ENTRY } from '../../../../shared/bridge';
import { MENUS } from '../../../../shared/window/menus';
import { editing } from '../../../support/editing';

const menuEntry = MENUS.File.flat().find(({ label }) => label === 'Exit').entry;

it.each([
  ['the close button', 'CANCEL', EXIT_ENTRY],
  ['the close button', 'FIND x', EXIT_ENTRY],
  ['the menu', 'CAN', menuEntry],
])('%s asks about unsaved changes with %s left on the command line', async (_, typed, text) => {
  const t = await editing('a\n', { host: { ask: async () => 'Save' } });
  await t.do('> CHANGE a b', `keys (Home)[${typed}]`);
  await t.editor.send({ type: 'entry', text });
  expect([t.read(), t.quit]).toEqual(['b\n', true]);
});
