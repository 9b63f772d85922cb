import { anywhere } from '../commands/command';
import { keyword } from '../commands/grammar/operands';
import { Dialog } from '../dialogs/dialog';
import { EditSession } from '../session/edit-session';
import { variablesOf } from '../session/variables';
import { isData } from '../text/line';
import type { TrialSettings } from './trial';

export interface TesterRequest extends Omit<TrialSettings, 'kind'> {
  /** Undefined for the one that was last used. */
  readonly kind: TrialSettings['kind'] | undefined;
  /** The cursor's line, to try things on. */
  readonly sample: string | undefined;
}

export const TESTER_DIALOG = new Dialog<TesterRequest>('TEST', 'try the string in FIND or CHANGE');

const LONGEST_SAMPLE = 2000;

function cursorLine({ view, lines }: EditSession): string | undefined {
  const line = view.lineCursor && lines.line(view.lineCursor.line);
  return line && isData(line.flags) && line.text.length <= LONGEST_SAMPLE ? line.text : undefined;
}

export const test = anywhere({
  name: 'TEST',
  summary: 'Try out a picture, a regular expression, a mapping string or a calculation',
  example: 'TEST REGEX',
  operands: { kind: keyword('PICTURE PIC', 'REGEX', 'MAPPING MAP', 'CALC') },
  run({ workspace, tab, operands: { kind } }) {
    const edit = tab instanceof EditSession ? tab : workspace.emptySession();
    const variables = variablesOf(workspace);
    void TESTER_DIALOG.open(workspace, {
      kind,
      sample: cursorLine(edit),
      ignoreCase: edit.options.case === 'T',
      wordCharacters: edit.options.wordLine,
      shift: edit.options.changeShift,
      variables: new Map(variables.all.map(({ name }) => [name.toUpperCase(), variables.get(name)])),
    });
  },
});
