import type { EditSession } from '../../session/edit-session';
import { Refusal } from '../../session/message';
import { Flag } from '../../text/line';
import { chainTagTest, type LineTest } from '../chaining';
import { primary, type PrimaryCommand } from '../command';
import { tagOf } from '../grammar/line-range';
import { flag, keyword, required, Stage, type Operand } from '../grammar/operands';
import { dataLineBeside } from '../line-selection';
import { checkName } from '../line/naming';
import { optionalString, REVEALING_SEARCH } from '../search/operands';
import { startSearch, withPreviousString } from '../search/repeat';
import { prepareSearch, type Action } from '../search/search';
import { deleted } from './delete';
import { requireStringToDescribe } from './string-needed';

/** The leftmost tag. A relative one or a Z tag further on is left to be the range. */
const target: Operand<string | undefined> = {
  syntax: '[:tag]',
  stage: Stage.phrase,
  take(pool) {
    const token = pool.left.find((one) => tagOf(one));
    const { tag } = (token && tagOf(token)) ?? {};
    if (!tag || tag !== token?.word) return undefined;
    if (token !== pool.tokens[0] && /^:Z(|F|NF|ALL)$/.test(tag)) return undefined;
    checkName(tag);
    pool.take((one) => one === token);
    return tag;
  },
};

function tagging(mode: 'ON' | 'OFF' | 'TOGGLE', tag: string | undefined): Action {
  const hasAnother: LineTest = (_, marks) => tag !== undefined && marks?.tag !== undefined && marks.tag !== tag;
  const hasNoneToClear: LineTest = (flags, marks, index) => !(flags & Flag.tagged) || hasAnother(flags, marks, index);
  const clears = mode === 'OFF' || tag === undefined;
  return {
    done: clears ? 'Untagged' : mode === 'ON' ? 'Tagged' : 'Toggled the tag of',
    wholeLine: true,
    reveals: true,
    passesOver: clears ? hasNoneToClear : mode === 'TOGGLE' ? hasAnother : undefined,
    apply: (line) => line.mark({ tag: clears || (mode === 'TOGGLE' && line.marks?.tag) ? undefined : tag }),
  };
}

/** Clears the tags of the lines that the search has just reached but not acted on. */
function untagOthers(edit: EditSession): Promise<void> {
  const reached = chainTagTest(edit, ':Z');
  return edit.buffer.edit(
    edit.buffer.body,
    (line) => {
      if (!(line.flags & Flag.found) && reached?.(line.flags, line.marks, line.index)) line.mark({ tag: undefined });
    },
    { mask: Flag.tagged },
  );
}

const tagCommand = primary({
  name: 'TAG',
  summary: 'Set, clear or toggle a tag on the lines that hold a string, that lack it (NF), or that are in a range',
  example: "TAG :STEP ' EXEC '",
  operands: {
    target,
    string: optionalString,
    lacking: flag('NF'),
    mode: keyword('ON', 'OFF', 'TOGGLE TOG', 'ASSERT', 'SET'),
    ...REVEALING_SEARCH,
  },
  async run(context) {
    const { edit } = context;
    const { target: tag, lacking, mode = 'ON', direction = 'ALL', ...operands } = context.operands;
    if (!tag && (mode === 'ON' || mode === 'SET')) throw new Refusal(`TAG ${mode} needs a tag to set, such as :A`);
    const needsString = mode === 'ASSERT' || mode === 'SET' ? mode : lacking ? 'NF' : undefined;
    if (needsString && !operands.string) throw new Refusal(`TAG ${needsString} needs a string to search for`);
    requireStringToDescribe(operands);
    const negative = lacking !== (mode === 'ASSERT');
    const search = prepareSearch(context, withPreviousString(edit, { ...operands, direction }), { negative });
    const action = tagging(mode === 'ASSERT' ? 'OFF' : mode === 'SET' ? 'ON' : mode, tag);
    const { message } = await startSearch(context, search, action);
    if (mode === 'SET') await untagOthers(edit);
    return message;
  },
});

/** A group is two or more adjacent lines with the tag. `goes` says which of a group's lines are deleted. */
function groupCommand(
  name: string,
  summary: string,
  choices: ('FIRST' | 'LAST' | 'ALL')[],
  goes: (isNamed: boolean) => boolean,
): PrimaryCommand {
  return primary({
    name,
    summary,
    example: `${name} :BLANK FIRST`,
    operands: { tag: required(target, 'a tag'), which: keyword(...choices) },
    changesData: true,
    async run({ edit: { lines, buffer }, operands: { tag, which = 'FIRST' } }) {
      const continues = (index: number, step: 1 | -1): boolean => {
        const beside = dataLineBeside(lines, index, step);
        return beside !== undefined && lines.marks(beside)?.tag === tag;
      };
      let count = 0;
      await buffer.edit(
        buffer.body,
        (line) => {
          if (line.marks?.tag !== tag) return;
          const [first, last] = [!continues(line.index, -1), !continues(line.index, 1)];
          if ((first && last) || !goes(which === 'ALL' || (which === 'FIRST' ? first : last))) return;
          line.remove();
          count++;
        },
        { mask: Flag.tagged },
      );
      return deleted(count, 'grouped line');
    },
  });
}

export const TAGGING = [
  tagCommand,
  groupCommand(
    'KEEP',
    'Of each group of adjacent lines with a tag, keep only the first or the last',
    ['FIRST', 'LAST'],
    (isNamed) => !isNamed,
  ),
  groupCommand(
    'DROP',
    'Of each group of adjacent lines with a tag, delete the first, the last or all',
    ['FIRST', 'LAST', 'ALL'],
    (isNamed) => isNamed,
  ),
];
