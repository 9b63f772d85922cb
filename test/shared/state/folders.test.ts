import { expect, it } from 'vitest';
import { managing } from '../file-manager/managing';

it('the STATE of the files in a folder follows that folder, and no other, to its new name', async () => {
  const user = await managing({ 'old/deep/a.txt': 'a\n', 'older.d/b.txt': 'b\n' });
  for (const file of ['old/deep/a.txt', 'older.d/b.txt'])
    await user.do(`> EDIT ${file}`, '> STATE ON', '@1 .A', '> END');
  await user.lineCommands({ 'old/': 'R new' });
  for (const file of ['new/deep/a.txt', 'older.d/b.txt']) {
    await user.do(`> EDIT ${file}`);
    expect(user.lines[0]).toContain('.A');
    await user.do('> END');
  }
});
