// The language of keymap entries and DO files.

import { excerpt, Refusal } from '../session/message';

export type MacroItem =
  | { readonly type: 'primitive'; readonly name: string; readonly argument: string | undefined; readonly times: number }
  | { readonly type: 'text'; readonly text: string }
  | { readonly type: 'lineCommand'; readonly text: string }
  /** Written bare it runs to the end of the macro. Elsewhere it is written `(Command/[text])`. */
  | { readonly type: 'command'; readonly text: string };

interface Macro {
  /** What a leading `<label>` calls the key. */
  readonly label: string | undefined;
  readonly items: readonly MacroItem[];
}

const MOST_REPEATS = 100_000;
const LONGEST_TEXT = 10_000_000;

/** Brackets inside are doubled. Returns the text and the offset after its closing bracket. */
function readBracketed(source: string, start: number): [string, number] {
  let text = '';
  for (let at = start + 1; at < source.length; at++) {
    const character = source.charAt(at);
    if ('[]'.includes(character) && source[at + 1] === character) at++;
    else if (character === ']') return [text, at + 1];
    text += character;
  }
  throw new Refusal(`${excerpt(source.slice(start))} has no closing ]`);
}

function readUntil(source: string, start: number, closer: string): [string, number] {
  const end = source.indexOf(closer, start + 1);
  if (end < 0) throw new Refusal(`${excerpt(source.slice(start))} has no closing ${closer}`);
  return [source.slice(start + 1, end).trim(), end + 1];
}

/** Bracketed text that a closing parenthesis must follow. */
function readLastText(source: string, start: number): [string, number] {
  const [text, after] = readBracketed(source, start);
  const [extra, end] = readUntil(source, after - 1, ')');
  if (extra !== '') throw new Refusal(`${excerpt(extra)} can't follow text in parentheses`);
  return [text, end];
}

function readParenthesised(source: string, start: number): [MacroItem, number] {
  const head = source.slice(start, start + 40);
  const [keyCommand] = /^\( *command *\/ *(?=\[)/i.exec(head) ?? [];
  if (keyCommand) {
    const [text, end] = readLastText(source, start + keyCommand.length);
    return [{ type: 'command', text }, end];
  }
  const [opening = '(', digits] = /^\( *(?:(\d+) *: *)?/.exec(head) ?? [];
  const times = Number(digits ?? 1);
  if (times > MOST_REPEATS) throw new Refusal(`A repeat count can't be more than ${MOST_REPEATS}`);
  const inside = start + opening.length;
  if (source[inside] === '[') {
    const [text, end] = readLastText(source, inside);
    if (text.length * times > LONGEST_TEXT) throw new Refusal(`Repeated text can't pass ${LONGEST_TEXT} characters`);
    return [{ type: 'text', text: text.repeat(times) }, end];
  }
  const [content, end] = readUntil(source, inside - 1, ')');
  const slash = content.indexOf('/');
  const [name, argument] = slash < 0 ? [content] : [content.slice(0, slash).trim(), content.slice(slash + 1).trim()];
  return [{ type: 'primitive', name, argument, times }, end];
}

function readItem(source: string, start: number): [MacroItem, number] {
  if (source[start] === '(') return readParenthesised(source, start);
  if (source[start] !== '[' && source[start] !== '{')
    return [{ type: 'command', text: source.slice(start).trim() }, source.length];
  const [text, end] = source[start] === '[' ? readBracketed(source, start) : readUntil(source, start, '}');
  return [{ type: source[start] === '[' ? 'text' : 'lineCommand', text }, end];
}

/** A comment starts at a `;` that begins the line or follows a blank, outside brackets and quotes. */
function withoutComment(command: string): string {
  const comment = Array.from(command.matchAll(/(?<=^| )[A-Z]?(['"`]).*?\1| ;/gi)).find(([found]) => found === ' ;');
  return command.slice(0, comment?.index).trim();
}

/** Only a line of a DO file may have `comments`. */
export function parseMacro(source: string, comments = false): Macro {
  const [labelled = '', label] = /^\s*<([^<>]*)>/.exec(source) ?? [];
  const items: MacroItem[] = [];
  for (let at = labelled.length; at < source.length;) {
    if (/\s/.test(source.charAt(at))) at++;
    else if (comments && source[at] === ';') break;
    else {
      const [item, end] = readItem(source, at);
      items.push(
        comments && item.type === 'command' && source[at] !== '(' ? { ...item, text: withoutComment(item.text) } : item,
      );
      at = end;
    }
  }
  return { label, items };
}

/** An item as `parseMacro` reads it, in a form that any other item may follow. A primitive is written once. */
export function spellItem(item: MacroItem): string {
  if (item.type === 'primitive') return `(${item.name}${item.argument === undefined ? '' : `/${item.argument}`})`;
  if (item.type === 'lineCommand') return `{${item.text}}`;
  const bracketed = `[${item.text.replace(/[[\]]/g, '$&$&')}]`;
  return item.type === 'text' ? bracketed : `(Command/${bracketed})`;
}
