// Displays the panel that is being designed, as a macro would.

import type { EditContext } from '../../commands/command';
import { pooledValue } from '../../macros/ispexec/pools';
import { Macro } from '../../macros/macro';
import { withEditorRun } from '../../macros/run';
import { hasWindow, MacroDialog } from '../ispf/macro-dialog';
import { Variables } from '../ispf/variables';
import { designOf, memberIn } from './draft';

/** Lends a dialog that starts with the samples. VPUT changes only a copy of the pools. */
export function withTestDialog<T>(
  context: EditContext,
  work: (dialog: MacroDialog, values: ReadonlyMap<string, string>) => Promise<T>,
): Promise<T> {
  const { edit } = context;
  return withEditorRun(context, undefined, (run) => {
    const macro = new Macro(run, { name: edit.title, text: '' }, '');
    const [values, copies] = [new Map(designOf(edit).samples), new Map<string, string | undefined>()];
    const variables = new Variables(values, {
      value: async (name, pool) => copies.get(name) ?? pooledValue({ macro }, name, pool),
      put: async (names) => names.forEach((name) => copies.set(name, values.get(name))),
    });
    return work(new MacroDialog(macro, variables, hasWindow(memberIn(edit)) ? { row: 1, cell: 3 } : undefined), values);
  });
}
