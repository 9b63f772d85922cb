import { info, Refusal } from '../../session/message';
import { Flag, newLine } from '../../text/line';
import { splicePens } from '../../text/pens';
import { primary, type PrimaryCommand } from '../command';
import { excludedFilter, lineRange, userFilter } from '../grammar/line-range';
import { flag, required } from '../grammar/operands';
import { indexOfPlace } from '../labels';
import { capitalised } from '../search/change-action';
import { runSearch } from '../search/loop';
import { optionalString, top } from '../search/operands';
import { prepareSearch, type Action } from '../search/search';
import { literalText } from '../search/strings';

const addedString = required(optionalString, 'a string to add');

function extending(name: string, edge: 'start' | 'end'): PrimaryCommand {
  return primary({
    name,
    summary: `Add a string at the ${edge} of each line of a range, empty lines included`,
    example: `${name} '${edge === 'end' ? ';' : '//'}' ALL`,
    operands: {
      string: addedString,
      range: lineRange,
      all: flag('ALL'),
      excluded: excludedFilter,
      user: userFilter,
      top,
    },
    changesData: true,
    async run(context) {
      const { edit } = context;
      const { string, all, ...operands } = context.operands;
      const added = literalText(edit, string);
      if (added === '') throw new Refusal(`${name} needs a string that is not empty`);
      const search = prepareSearch(context, operands);
      if (!all && !(operands.range ?? operands.excluded ?? operands.user ?? search.marked))
        throw new Refusal(`${name} needs a range or ALL`);
      const action: Action = {
        done: 'Changed',
        wholeLine: true,
        reveals: true,
        apply(line) {
          const { text, marks } = line;
          line.text = capitalised(edit, edge === 'end' ? text + added : added + text);
          line.flags |= Flag.changed;
          if (marks?.pens)
            line.mark({ pens: edge === 'end' ? marks.pens : splicePens(marks.pens, 0, 0, added.length, 'STD') });
        },
      };
      return (await runSearch(context, search, action, 'ALL')).message;
    },
  });
}

const add = primary({
  name: 'ADD',
  summary: 'Insert a line of text after a line; .0 is the top',
  example: "ADD '//*' .1",
  operands: { string: addedString, after: { ...lineRange, syntax: 'label' } },
  changesData: true,
  run({ edit, operands: { string, after } }) {
    const [line, another] = after?.labels ?? [];
    if (!line || another || line.relation || after?.tag)
      throw new Refusal('ADD needs one line to go after: a label, or a number as in .12');
    const added = newLine(capitalised(edit, literalText(edit, string)));
    edit.buffer.update(indexOfPlace(edit, line.label), (draft) => draft.insertAfter([added]));
    return info('Added 1 line');
  },
});

export const ADDING = [extending('APPEND', 'end'), extending('PREPEND', 'start'), add];
