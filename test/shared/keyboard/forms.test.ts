import { describe, expect, it } from 'vitest';
import { FormTab, type FormRow } from '../../../shared/screen/form-tab';
import { info } from '../../../shared/session/message';
import { editing } from '../../support/editing';

const style = { role: 'text' } as const;

/** A hundred rows, each a field of four characters and a label. */
class List extends FormTab {
  typed: string[] = Array.from({ length: 100 }, () => '');
  top = 0;
  title = 'List';
  detail = 'List';
  status = [];

  body({ rows }: { rows: number }): FormRow[] {
    return this.typed.slice(this.top, this.top + rows).map((text, i) => ({
      items: [
        { text, style, width: 4, limit: 4, set: (typed: string) => (this.typed[this.top + i] = typed) },
        { text: ' label', style, click: async () => info(`Clicked ${this.top + i}`) },
      ],
    }));
  }

  get scroll() {
    return { top: this.top, shown: this.size.rows - 2, total: 100, firstRow: 2 };
  }

  scrollTo(top: number) {
    this.top = Math.max(0, Math.min(top, 99));
  }

  async enter() {
    return info(this.typed.filter(Boolean).join());
  }
}

async function inList(macro: string) {
  const user = await editing(['x']);
  const list = new List(user.editor.workspace);
  await user.editor.workspace.add(list);
  await user.do(`keys ${macro}`);
  return { user, list };
}

describe('keys in a form', () => {
  it.each([
    ['(FirstLineCmd)[ab](NewLine)[toolong]', ['ab', 'tool']],
    ['(3:Tab)[b](BackTab)(BackTab)[a]', ['a', 'b']],
    ['(FirstLineCmd)[abc](2:Left)(Delete)(Insert)[x](EndOfLine)(BackSpace)', ['ax', '']],
    ['(FirstLineCmd)(Right/7)[no]{E}(Down)(LineNo)(Up)(CopyLCmd/Z)(Down)(Paste/Z)', ['E', 'E']],
    ['(FirstLineCmd)[a](SaveCursor)(NewLine)[c](RestoreCursor)[b]', ['ab', 'c']],
    ['(FirstLineCmd)[a](RestoreCursor)[b]', ['a', '']],
  ])('%s fills its fields with %j', async (macro, expected) => {
    expect((await inList(macro)).list.typed.slice(0, 2)).toEqual(expected);
  });

  it('scroll the list at its edges', async () => {
    const { user, list } = await inList('(FirstLineCmd)(Down/42)[a](Up/41)[b](Enter)');
    expect([list.typed[42], list.typed[1], list.top, user.message?.text]).toEqual(['a', ' b', 1, ' b,a']);
  });

  it('are refused where they need text to edit', async () => {
    expect((await inList('(MarkRight)')).user.message?.text).toBe("(MarkRight) doesn't work in List");
  });

  it('come with the wheel and clicks', async () => {
    const { user } = await inList('(Null)');
    await user.editor.send({ type: 'wheel', rows: 5, columns: 0 });
    const modifiers = { shift: false, ctrl: false, alt: false };
    await user.editor.send({ type: 'mouse', action: 'press', button: 'MouseLeft', row: 3, cell: 6, modifiers });
    expect(user.message?.text).toBe('Clicked 6');
  });
});
