import { expect, it } from 'vitest';
import { editing } from '../../support/editing';

it.for([
  ['EDIT payjob', /^payjob is a new file; did you mean PAYJOB.jcl\?$/],
  ['BROWSE PAYJOB', /does not exist; did you mean PAYJOB.jcl\?$/],
  ['COPY payjob AFTER .ZLAST', /does not exist; did you mean PAYJOB.jcl\?$/],
  ['COMPARE payjob', /does not exist; did you mean PAYJOB.jcl\?$/],
  ['EDIT payjob.cbl', /^payjob.cbl is a new file$/],
])('%s names a file that differs only in case or by its extension', async ([command, said]) => {
  const user = await editing(['a'], { files: { 'PAYJOB.jcl': ['//'] } });
  await user.do(`> ${command}`);
  expect(user.message?.text).toMatch(said);
});
