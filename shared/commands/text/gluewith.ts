import { excerpt, info } from '../../session/message';
import { primary } from '../command';
import { strings } from '../grammar/operands';
import { literalText } from '../search/strings';

export const glueWith = primary({
  name: 'GLUEWITH',
  summary: 'Set or show the string that the G and TG line commands put between lines',
  example: "GLUEWITH ', '",
  operands: { string: strings('[string]', 1) },
  async run({ workspace, edit, operands }) {
    const [string] = operands.string;
    if (string) await workspace.storedSettings.change({ glueWith: literalText(edit, string) });
    return info(`GLUEWITH is "${excerpt(workspace.settings.glueWith)}"`);
  },
});
