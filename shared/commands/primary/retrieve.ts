import { warning } from '../../session/message';
import { characterCount } from '../../text/columns';
import { anywhere, type Context, type Outcome, type PrimaryCommand } from '../command';
import { rest } from '../grammar/operands';
import { retrievalOf } from '../retrieval';

function retrieve({ workspace, tab }: Context, direction: 1 | -1): Outcome {
  const command = retrievalOf(workspace).step(direction);
  tab.commandLine = command ?? '';
  tab.goHome(characterCount(tab.commandLine) + 1);
  return command === undefined ? warning('There is no command to retrieve') : undefined;
}

/** A key's command is followed by what stands on the command line, which these replace. */
function retrieving(name: string, summary: string, run: (context: Context) => Outcome): PrimaryCommand {
  return anywhere({ name, summary, example: name, operands: { replaced: rest('') }, timing: 'alone', run });
}

export const RETRIEVING = [
  retrieving('RETRIEVE', 'Bring the previous command back to the command line', (context) => retrieve(context, 1)),
  retrieving('RETF', 'Bring back the next later command', (context) => retrieve(context, -1)),
  retrieving('CRETRIEV', 'Go to the command line or, if the cursor is there, RETRIEVE', (context) =>
    context.tab.onCommandLine ? retrieve(context, 1) : context.tab.goHome(),
  ),
];
