import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FACTORY_KEYS } from '../../../shared/keyboard/factory-keys';
import { parseMacro, spellItem } from '../../../shared/keyboard/macro';
import { resolvePrimitive } from '../../../shared/keyboard/primitives/table';
import { Refusal } from '../../../shared/session/message';
import { editing } from '../../support/editing';
import { played } from './plays';

const pieces = [...'()[]{}<>/:; \'"\n😀', '9', '99999', 'Paste', 'Command/', '(Up)'];
const source = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30 });

describe('the macro language', () => {
  it('reads any text, or refuses it', () => {
    const outcome = (text: string, comments: boolean) => {
      try {
        return Array.isArray(parseMacro(text, comments).items);
      } catch (error) {
        return error instanceof Refusal;
      }
    };
    fc.assert(fc.property(fc.oneof(source, fc.string({ unit: 'binary' })), fc.boolean(), outcome), { numRuns: 5000 });
  });

  it('refuses repeated text that would not fit in memory', () => {
    expect(() => parseMacro(`(100000:[${'x'.repeat(9000)}])`)).toThrow(Refusal);
  });

  it('reads back any text and commands that it has spelt', () => {
    const item = fc.record({ type: fc.constantFrom('text' as const, 'command' as const), text: source });
    fc.assert(
      fc.property(fc.array(item), fc.boolean(), (items, comments) => {
        expect(parseMacro(items.map(spellItem).join(''), comments).items).toEqual(items);
      }),
    );
  });

  it('knows every primitive of the default keys', () => {
    const items = Object.values(FACTORY_KEYS).flatMap((definition) => parseMacro(definition).items);
    const primitives = items.filter((item) => item.type === 'primitive');
    expect(primitives.map((item) => resolvePrimitive(item).primitive.name)).toEqual(primitives.map(({ name }) => name));
  });

  it.each([
    ['(Pste)', /did you mean Paste/],
    ['(Up/x)', /takes a number/],
    ['(Home/1)', /takes nothing/],
    ['(Pen/Rde)', /did you mean RED/],
    ['(Pen)', /needs a colour/],
    ['(Copy/)', /clipboard's name/],
    ['[a', /no closing/],
  ])('plays nothing of a macro that holds %s', async (wrong, message) => {
    const user = await played(['abc'], '1 1', `[x] ${wrong}`);
    expect([user.texts, user.message?.text]).toEqual([['abc'], expect.stringMatching(message)]);
  });
});

describe('recording', () => {
  it('gives a macro that does the same again', async () => {
    const user = await editing(['a z', 'b z', 'c z']);
    await user.do('> FIND z');
    await user.press('ScrollLock');
    expect(user.status.Keyboard).toBe('KB Recording');
    for (const character of '[y]') await user.type(character);
    await user.press('F5', 'ScrollLock');
    const macro = await user.host.readClipboard();
    expect(macro).toBe('[[[y]]](Command/[RFIND])');
    await user.do(`keys ${String(macro)}`);
    expect([user.texts, user.status.Keyboard]).toEqual([['a [y]', 'b [y]', 'c z'], undefined]);
  });

  it('keeps apart a line command with its Enter and one without', async () => {
    const user = await played(['a'], '1 1', '(Record){R}');
    await user.do('keys {CC}(Record)');
    expect(await user.host.readClipboard()).toBe('{R}(Enter){CC}(Null)');
  });

  it('leaves the clipboard alone when no key was pressed', async () => {
    const user = await played(['a'], '1 1', '(Copy)(Record)(Record)');
    expect(await user.host.readClipboard()).toBe('a');
  });
});
