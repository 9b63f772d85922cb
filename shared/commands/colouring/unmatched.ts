// HILITE SEARCH.

import { choiceOf } from '../../colour/colouring';
import { COLOURED_LENGTH } from '../../colour/painter';
import { nestingOf } from '../../colour/refining';
import type { EditSession } from '../../session/edit-session';
import { info, Refusal, warning, type Message } from '../../session/message';
import { columnOfOffset } from '../../text/columns';
import { Flag, isData } from '../../text/line';
import { setFlag } from '../line/line-by-line';

/** Puts the cursor on the first END, ELSE or bracket of the file that closes nothing. */
export async function findUnmatched(edit: EditSession, file: EditSession): Promise<Message> {
  const { buffer, lines, view } = edit;
  const { wanted, language } = choiceOf(file);
  const grammar = nestingOf(await wanted, language?.logic, file.options);
  if (!grammar) throw new Refusal('HILITE SEARCH needs LOGIC, IFLOGIC, DOLOGIC or PAREN to be on');
  let [state, line] = [grammar.start, 0];
  for (const { text, flags } of lines.each()) {
    if (isData(flags) && edit.fileAt(line) === file && text.length <= (grammar.limit ?? COLOURED_LENGTH)) {
      const { unmatched, state: next } = grammar.colour(text, state);
      if (unmatched !== undefined) {
        buffer.update(line, (found) => setFlag(found, Flag.excluded, false));
        view.jumpTo({ area: 'text', line, column: columnOfOffset(text, unmatched) });
        const [word] = /^[\w-]+|^./.exec(text.slice(unmatched)) ?? [];
        return warning(`The ${word} in line ${lines.numberOf(line)} is unmatched`);
      }
      state = next;
    }
    const pause = buffer.pace(++line / lines.count);
    if (pause) await pause;
  }
  return info('No END, ELSE or closing bracket is unmatched');
}
