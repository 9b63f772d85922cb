// FMTCOLUM: prompts and input fields in columns.

import type { MacroFunction, Request } from '../../macros/macro';
import { widthOf } from '../../screen/spans';
import { call, setting, withScreen } from './application';
import { LEAVING_KEYS, wholeNumber, type FssScreen } from './screen';

const FIRST_ROW = 3;
const [SHOW_AGAIN, LEAVE] = [128, 256];

const fieldName = (number: number): string => `INPUT.${number}`;

function layOut(request: Request, screen: FssScreen, columns: number, prompts: readonly string[]): void {
  const width = Math.floor(screen.size.columns / columns);
  const pad = Array.from(request.caller.get('_SCREEN.PRESET') ?? '_')[0];
  prompts.forEach((prompt, i) => {
    const [row, start] = [FIRST_ROW + Math.floor(i / columns), 1 + (i % columns) * width];
    const column = screen.text(prompt, row, start, '#PROT+#GREEN', Math.max(0, Math.min(widthOf(prompt), width - 3)));
    const room = Math.max(1, start + width - column - 1);
    const length = Math.min(room, wholeNumber('length of a field', setting(request, `LENGTH.${i + 1}`), room));
    screen.field(fieldName(i + 1), row, column, '#HI+#RED', length);
    screen.change(fieldName(i + 1), { pad, skips: true, text: setting(request, `INIT.${i + 1}`) ?? '' });
  });
}

export const fmtcolum: MacroFunction = ([count, title = '', ...rest], request) =>
  withScreen(request, async (screen) => {
    const prompts = rest.filter((prompt) => prompt !== undefined);
    const check = setting(request, 'ACTIONKEY');
    screen.title(title);
    screen.messageLine(screen.size.rows);
    layOut(request, screen, Math.max(1, wholeNumber('number of columns', count, 1)), prompts);
    for (;;) {
      const { key } = await screen.display();
      if (LEAVING_KEYS.test(key)) return key;
      screen.set('ZERRLM', '');
      prompts.forEach((_, i) =>
        request.caller.set(`_SCREEN.INPUT.${i + 1}`, screen.named(fieldName(i + 1)).text.trim()),
      );
      request.caller.set('_SCREEN.INPUT.0', `${prompts.length}`);
      const verdict = check === undefined ? 0 : await call(request, check, key);
      if (verdict === 0) return key;
      if (verdict === LEAVE) return 'Termination by Exit';
      if (verdict < SHOW_AGAIN && screen.has(fieldName(verdict))) screen.point(fieldName(verdict));
    }
  });
