import { Flag, isData } from '../../text/line';
import { lineByLine, movingOn, setFlag, withBlock } from './line-by-line';
import type { Description, PlainCommand } from './line-command';

function marking(description: Description, becomesUser: (isUser: boolean) => boolean): PlainCommand {
  return lineByLine({ ...description, number: 'lines', modifiers: '/', dataOnly: true }, () => ({
    visit(line) {
      if (isData(line.flags)) setFlag(line, Flag.user, becomesUser((line.flags & Flag.user) !== 0));
    },
  }));
}

export const USER_LINES = [
  marking({ name: 'U', block: ['UU'], summary: 'Make user lines' }, () => true),
  marking({ name: 'V', block: ['VV'], summary: 'Make user lines ordinary again' }, () => false),
  movingOn(marking({ ...withBlock('TU'), summary: 'Reverse which lines are user lines' }, (isUser) => !isUser)),
];
