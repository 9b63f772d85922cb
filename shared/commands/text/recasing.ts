import { info, plural, Refusal, warning } from '../../session/message';
import { primary } from '../command';
import { excludedFilter, exclusionRequest, numberedRange, userFilter } from '../grammar/line-range';
import { flag } from '../grammar/operands';
import { editSelected, selectLines, settleExclusion } from '../line-selection';
import { CASE_COMMANDS, recaseLine } from '../line/recasing';
import { caseConverter } from './letter-case';

export const RECASING = CASE_COMMANDS.map(({ name, change }) =>
  primary({
    name,
    summary: `Put a range of lines in ${change} case, between the bounds`,
    example: `${name} .1 .3`,
    operands: {
      range: numberedRange,
      all: flag('ALL'),
      excluded: excludedFilter,
      user: userFilter,
      exclusion: exclusionRequest,
    },
    changesData: true,
    async run(context) {
      const { edit, operands } = context;
      const selection = selectLines(context, operands);
      if (!selection.ranged && !selection.test && !operands.all) throw new Refusal(`${name} needs a range or ALL`);
      const [{ bounds }, convert] = [edit, caseConverter(change)];
      const count = await editSelected(edit, selection, (line) => {
        recaseLine(line, bounds, convert);
        settleExclusion(line, operands.exclusion);
      });
      return count === 0 ? warning('No lines were selected') : info(`Put ${plural(count, 'line')} in ${change} case`);
    },
  }),
);
