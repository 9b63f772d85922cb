import { describe, expect, it } from 'vitest';
import LESSONS from '../../../assets/tutorial/lessons.json';
import { editing } from '../../support/editing';

/** The practice lines of each lesson, after its exercises. */
const RESULTS = {
  'Deleting and repeating': ['Order 1  ten boxes of ribbon', ...new Array(3).fill('Order 3  one crate of paper')],
  Inserting: ['Monday', 'Tuesday', 'Wednesday'],
  'Moving and copying': ['=====', 'first', 'second', 'third', '====='],
  Blocks: ['worth keeping', 'worth keeping too'],
  Shifting: ['IF HOURS > 40', '    ADD 1 TO LONG-WEEKS', '    PERFORM PAY-EXTRA', 'END-IF'],
  Changing: ['//MASTER   DD DSN=PROD.PAY.MASTER', '//RATES    DD DSN=PROD.PAY.RATES'],
  'Whole words': ['The dog read the catalogue to a bobcat.'],
  'Ranges of lines': ['Aarhus open', 'Bergen shut', 'Cork   shut', 'Delft  open'],
  'Columns and pictures': ['K101 none K303', 'K404 none K606'],
  'Working on what is excluded': ['reminder 72 unpaid'],
};

/** Does what an exercise says, by its own words. */
async function play(user, exercise: string) {
  const [, verb, rest] = /^-> (\w+):? (.*)$/.exec(exercise);
  if (verb === 'Enter') return user.do(`> ${rest}`);
  if (verb === 'Press') return user.press(rest.slice(0, -1));
  if (verb === 'Write') return user.type(rest.split('"')[1]).then(() => user.press('Enter', 'Enter'));
  const typings = [...rest.matchAll(/(\S+) on the (?:"(.*?)" line|row of excluded lines)/g)];
  expect(typings).not.toEqual([]);
  for (const [, command, words] of typings) {
    const at = user.lines.findIndex((line) =>
      words ? line.startsWith('|') && line.includes(words) : line.startsWith('x'),
    );
    user.edit.view.follow({ area: 'prefix', line: at + 1, column: 1 });
    await user.type(command);
  }
  return user.press('Enter');
}

async function practising() {
  const user = await editing(['mine']);
  await user.do('> HELP TUTORIAL');
  return user;
}

const data = ({ edit }) =>
  Array.from({ length: edit.lines.dataCount }, (_, i) => edit.lines.text(edit.lines.indexOfNumber(i + 1)));

describe('the tutorial', () => {
  it('has exercises that do what they say, and touch no other lesson', async () => {
    const user = await practising();
    const after = new Map();
    for (const exercise of user.texts.filter((text) => text.startsWith('->'))) {
      await play(user, exercise);
      expect(user.message?.severity ?? 'info', exercise).toBe('info');
      const excluded = user.texts.filter((_, i) => user.lines[i].startsWith('x'));
      after.set(exercise, { excluded, line: data(user)[(user.cursor?.line ?? 0) - 1] });
    }
    expect(data(user)).toEqual(LESSONS.flatMap(({ title, practice }) => RESULTS[title] ?? practice));
    expect(after.get('-> Press F5.').line).toContain('DISK FULL');
    expect(after.get('-> Type F on the row of excluded lines.').excluded).toEqual(['Venus', 'Earth', 'Mars']);
    expect(after.get('-> Enter: RESET').excluded).toEqual([]);
  });

  it('fits a screen of 80 columns', async () => {
    expect((await practising()).texts.filter((text) => text.length > 73)).toEqual([]);
  });

  it('closes without a question after changes', async () => {
    const user = await practising();
    await user.do('> DELETE ALL .ZF .ZL', '> END');
    expect(user.tabs).toEqual(['case.txt']);
  });

  it('is a file like any other once it has a name', async () => {
    const user = await practising();
    await user.do('> SAVEAS kept.txt', '> CHANGE Monday Sunday FIRST');
    expect(user.edit.modified).toBe(true);
  });
});
