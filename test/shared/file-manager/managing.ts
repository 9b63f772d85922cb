import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { keepFileManager } from '../../../shared/file-manager/in-window';
import type { Host, Question } from '../../../shared/host';
import { editing } from '../../support/editing';
import { scratchFolder, writeFiles, type Files } from '../../support/folders';

export const HEADINGS_ROW = 5;
const NO_MODIFIERS = { shift: false, ctrl: false, alt: false };

interface Setup {
  /** Files of the home folder. */
  home?: Files;
  host?: Partial<Host>;
  /** What the user answers, question by question. */
  answers?: string[];
  /** The scratch folder of an earlier editor. */
  folder?: string;
}

/** The File Manager as the window has it, on a folder of these files. Changes on the disk are followed only if asked. */
export async function managing(files: Files, setup: Setup = {}) {
  const { folder = scratchFolder(), answers = [] } = setup;
  const work = join(folder, 'work');
  mkdirSync(work, { recursive: true });
  writeFiles(work, files);
  writeFiles(join(folder, 'home'), setup.home ?? {});
  const questions: Question[] = [];
  const ask = async (question: Question) => (questions.push(question), answers.shift() ?? question.choices.at(-1)!);
  const host = { ask, awaitFolderChange: async () => false, ...setup.host };
  const user = await editing(undefined, { name: 'work', folder, host, features: [keepFileManager] });
  await user.editor.send({ type: 'resize', rows: 43, columns: 120 });

  const click = (row: number, cell: number) =>
    user.editor.send({ type: 'mouse', action: 'press', button: 'MouseLeft', row, cell, modifiers: NO_MODIFIERS });
  const rowOf = (name: string) => {
    const row = user.screen.findIndex((text, i) => i > HEADINGS_ROW && text.includes(name));
    if (row < 0) throw new Error(`${name} is not listed:\n${user.screen.join('\n')}`);
    return row;
  };
  const typeAt = async (row: number, cell: number, text: string) => {
    await click(row, cell);
    await user.do('keys (EraseEOL)');
    await user.type(text);
  };
  const listed = () => {
    const rows = user.screen.slice(HEADINGS_ROW + 1);
    const end = rows.findIndex((row) => /^( +-- End|─)/.test(row));
    return rows.slice(0, end);
  };
  return Object.assign(user, {
    work,
    questions,
    click,
    rowOf,
    typeAt,
    clickOn: (text: string, row = rowOf(text)) => click(row, user.screen[row]!.indexOf(text)),
    /** Types line commands beside names, and presses Enter. */
    async lineCommands(commands: Record<string, string>) {
      for (const [name, text] of Object.entries(commands)) await typeAt(rowOf(name), 0, text);
      await user.do('keys (Enter)');
    },
    /** The listed names, without the folder of the files. */
    names: () =>
      listed().map((row) =>
        row
          .slice(6)
          .split(/ {2,}\d{4}-/)[0]!
          .replace(`${work}/`, ''),
      ),
    tally: () => user.screen.find((row) => row.includes('End of List'))?.trim(),
    said: () => user.message?.text,
    has: (name: string) => existsSync(join(work, name)),
    text: (name: string) => readFileSync(join(work, name), 'utf8'),
    home: () => user.editor.send({ type: 'tab', action: 'select', index: 0 }),
  });
}
