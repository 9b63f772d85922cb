import { describe, expect, it } from 'vitest';
import { editing } from '../../support/editing';

describe('the syntax of the command that is being typed', () => {
  it('shows below it, and is no message', async () => {
    const user = await editing(['a']);
    await user.type('top; comp');
    expect([user.screen[1], user.message]).toEqual([expect.stringMatching(/^COMPARE \[file\] .*…$/), null]);
    await user.type('x');
    expect(user.screen[1]).toBe('');
  });

  it('takes the place of the last message, but not of one from a command that stays', async () => {
    const user = await editing(['a']);
    await user.type('&FIND b');
    await user.press('Enter');
    const { text } = user.message;
    expect(user.screen[1]).toContain(text);
    await user.type('&SORT ');
    expect(user.screen[1]).toMatch(/^SORT /);
    expect(user.screen[1]).not.toContain(text);
  });

  it('never hides an error', async () => {
    const user = await editing(['a']);
    await user.do('> END now');
    await user.type('END ');
    expect(user.screen[1]).toMatch(/^END \[ALL\].* now is not an operand of END$/);
  });
});

describe('Ctrl+Space', () => {
  async function completing(typed: string, ...keys: string[]) {
    const files = { 'Payroll.cbl': '', 'my notes.txt': '', 'src/one.jcl': '', 'src/other.jcl': '', 'src/.hidden': '' };
    const user = await editing(['a', 'b'], { files });
    await user.do('@1 .START || @2 :TODO', 'keys (Home)');
    await user.type(typed);
    await user.press(...keys, 'Ctrl+Space');
    return user;
  }

  it.for([
    ['compa', 'COMPARE '],
    ['&top;compa', '&top;COMPARE '],
    ['f abc pref', 'f abc PREFIX '],
    ["f 'a; b' .s", "f 'a; b' .START "],
    ['x all :t', 'x all :TODO '],
    ['edit payr', 'edit Payroll.cbl '],
    ['edit my', "edit 'my notes.txt' "],
    ['edit "my n', 'edit "my notes.txt" '],
    ['copy sr', 'copy src/'],
    ['copy src/', 'copy src/o'],
    ['help tut', 'help TUTORIAL '],
    ['help compa', 'help COMPARE '],
  ])('completes "%s" to "%s"', async ([typed, expected]) => {
    const user = await completing(typed);
    await user.type('|');
    expect(user.edit.commandLine).toBe(`${expected}|`);
  });

  it('lists the choices where several fit', async () => {
    expect((await completing('edit src/o')).screen[1]).toMatch(/ one.jcl {2}other.jcl$/);
  });

  it('keeps what follows the cursor', async () => {
    const user = await completing('compa X', 'ArrowLeft', 'ArrowLeft');
    expect(user.edit.commandLine).toBe('COMPARE X');
  });

  it.for(['zzz', "find 'al", 'edit nowhere/x'])('leaves "%s" alone, and says so', async (typed) => {
    const user = await completing(typed);
    expect([user.edit.commandLine, user.message.text]).toEqual([typed, expect.stringMatching(/^Nothing starts/)]);
  });
});
