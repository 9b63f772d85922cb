import { info, Refusal } from '../../session/message';
import { primary } from '../command';
import { flag, keyword, strings } from '../grammar/operands';
import { macroSupportOf } from '../macro-support';
import { changeAction } from '../search/change-action';
import { searchMemoryOf } from '../search/memory';
import { paint, REVEALING_SEARCH, side } from '../search/operands';
import { orPrevious, startChange, withPreviousString } from '../search/repeat';
import { prepareSearch, type Action, type Pattern } from '../search/search';
import { replacementOf } from '../search/strings';

export const change = primary({
  name: 'CHANGE',
  aliases: ['C', 'CHA', 'CHG'],
  summary: 'Change a string to another; CHANGE DS and CHANGE CS set how the rest of a line shifts',
  example: "CHANGE ALL 'TEST.' 'PROD.' 16 71",
  operands: {
    pair: strings('string string', 2),
    ...REVEALING_SEARCH,
    side,
    truncate: flag('TRUNC'),
    shift: keyword('DS', 'CS'),
    paint,
  },
  changesData: true,
  repeatable: true,
  async run(context) {
    const { edit } = context;
    const { pair, ...operands } = context.operands;
    const [string, typedReplacement] = pair;
    if (!string && operands.shift && Object.values(operands).filter(Boolean).length === 1) {
      await edit.profile.change({ changeShift: operands.shift });
      return info(`CHANGE ${operands.shift} is the default`);
    }
    const search = string && prepareSearch(context, withPreviousString(edit, { ...operands, string }));
    if (!search?.pattern || !typedReplacement) {
      throw new Refusal('CHANGE needs two strings; put one that is a keyword or a label in quotes');
    }
    const memory = searchMemoryOf(edit);
    const replacement = orPrevious(typedReplacement, memory.replacement);
    const options = { ...operands, shift: operands.shift ?? edit.options.changeShift };
    const actionFor = ({ spec }: Pattern): Action =>
      replacement.type === 'E'
        ? macroSupportOf(context.workspace).changeAction(context, replacement.text, options)
        : changeAction(edit, replacementOf(context, replacement, spec), options);
    const action = actionFor(search.pattern);
    memory.replacement = replacement;
    return startChange(context, { search, action, actionFor });
  },
});
