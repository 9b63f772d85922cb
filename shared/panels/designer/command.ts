// PANEL, the designer's one command. All that it does is loaded on first use.

import { primary } from '../../commands/command';
import { rest } from '../../commands/grammar/operands';

export const panelCommand = primary({
  name: 'PANEL',
  summary: 'Design the ISPF panel that this file defines, with a live preview, checks and a test run',
  example: 'PANEL NEW POPUP',
  operands: {
    request: rest(
      '[PREVIEW [24 | 43 | FULL] | OFF | CHECK | FIELDS | TEST [name=value]... | ATTR type [colour] | ' +
        'NAME [old] new | CURSOR [field] | COPY | MACRO | NEW [FORM | MENU | POPUP]]',
    ),
  },
  run: async (context) => (await import('./requests')).design(context, context.operands.request),
});
