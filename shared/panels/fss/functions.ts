// BREXX's functions for formatted screens.

import type { MacroFunction, Request } from '../../macros/macro';
import { isVariableName } from '../../rexx';
import { widthOf } from '../../screen/spans';
import { gridOf } from '../show';
import { openScreen, type Arguments } from './application';
import { attributeOf, codeOfKey } from './attributes';
import { fmtcolum } from './columns';
import { fmtlist } from './list';
import { fmtmenu, fssmenu } from './menus';
import type { FssName } from '../../macros/fss-names';
import { currentScreen, fssOf, wholeNumber, type FssScreen } from './screen';

type Result = string | number | void;

/** A function of the present screen. One with nothing to tell gives 0. */
function onScreen(
  work: (screen: FssScreen, args: Arguments, request: Request) => Result | Promise<Result>,
): MacroFunction {
  return async (args, request) => `${(await work(currentScreen(request.macro.run), args, request)) ?? 0}`;
}

function keyOf({ key }: FssScreen, [form]: Arguments): string | number {
  return form?.trim().toUpperCase() === 'CHAR' ? key : codeOfKey(key);
}

function topLine(screen: FssScreen, [prompt = '', row, length, ...looks]: Arguments): number {
  return screen.topLine(prompt, wholeNumber('row', row, 2), length ? wholeNumber('length', length) : undefined, looks);
}

const display = onScreen(async (screen, args) => {
  await screen.display();
  return keyOf(screen, args);
});

const colour = onScreen((screen, [name = '', attribute = '']) => {
  const { look } = attributeOf(attribute);
  screen.change(name, { look: { ...look, hilite: look.hilite ?? screen.named(name).look.hilite } });
});

const close: MacroFunction = (_, { macro }) => {
  fssOf(macro.run).screen = undefined;
  return '0';
};

export const FSS_FUNCTIONS: Readonly<Record<FssName, MacroFunction>> = {
  FSSINIT: (_, request) => {
    openScreen(request);
    return '0';
  },
  FSSCLOSE: close,
  FSSTERM: close,
  FSSTERMINATE: close,
  FSSWIDTH: (_, { macro }) => `${gridOf(macro.run).columns}`,
  FSSHEIGHT: (_, { macro }) => `${gridOf(macro.run).rows}`,
  FSSTEXT: onScreen((screen, [text = '', row, column, length, attribute]) => {
    const cells = wholeNumber('length', length, widthOf(text));
    return screen.text(text, wholeNumber('row', row), wholeNumber('column', column), attribute || '#GREEN', cells);
  }),
  FSSFIELD: onScreen((screen, [name = '', row, column, length, attribute, initial]) => {
    const cells = wholeNumber('length', length, 25);
    return screen.field(
      name,
      wholeNumber('row', row),
      wholeNumber('column', column),
      attribute || '#GREEN',
      cells,
      initial,
    );
  }),
  FSSTITLE: onScreen((screen, [text = '', attribute]) => screen.title(text, attribute || undefined)),
  FSSMESSAGE: onScreen((screen, [row, attribute]) =>
    screen.messageLine(wholeNumber('row', row, 3), attribute || undefined),
  ),
  FSSZERRSM: onScreen((screen, [text = '']) => screen.set('ZERRSM', text)),
  FSSZERRLM: onScreen((screen, [text = '']) => screen.set('ZERRLM', text)),
  FSSCOMMAND: onScreen((screen, args) => topLine(screen, ['COMMAND', ...args])),
  FSSOPTION: onScreen((screen, args) => topLine(screen, ['OPTION', ...args])),
  FSSTOPLINE: onScreen(topLine),
  FSSFSET: onScreen((screen, [name = '', text = '']) => screen.set(name, text)),
  FSSFGET: onScreen((screen, [name = '']) => screen.named(name).text),
  FSSFGETALL: onScreen(({ fields }, _, { caller }) => {
    const named = fields.filter(({ name = '' }) => isVariableName(name));
    for (const { name = '', text } of named) caller.set(name, text.trim());
    return named.length;
  }),
  FSSCURSOR: onScreen((screen, [name = '']) => screen.point(name)),
  FSSCOLOR: colour,
  FSSCOLOUR: colour,
  FSSDISPLAY: display,
  FSSREFRESH: display,
  FSSKEY: onScreen(keyOf),
  FSSMENU: fssmenu,
  FMTMENU: fmtmenu,
  FMTCOLUM: fmtcolum,
  FMTLIST: fmtlist,
};
