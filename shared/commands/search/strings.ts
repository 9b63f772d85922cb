// Turns typed strings into searches and replacements.

import { encodingNamed } from '../../codec/encoding';
import { compileMapping, type MappingEnvironment } from '../../search/mapping/mapping';
import { parseSearchPicture } from '../../search/picture';
import { compileReplacement } from '../../search/replacement';
import type { SearchContext, SearchSpec } from '../../search/spec';
import type { EditSession } from '../../session/edit-session';
import { excerpt, Refusal } from '../../session/message';
import { variablesOf } from '../../session/variables';
import type { EditContext } from '../command';
import type { Token } from '../grammar/tokens';
import type { SearchOperands } from './operands';

/** Gives the text that replaces a match. `place` works out the match's line number and column. */
export type Replace = (found: string, place: () => { line: number; column: number }) => string;

/** What a session lends to a search. Find in Files has no session, and makes these up. */
type SearchSettings = Pick<EditSession, 'collation' | 'options' | 'bounds' | 'searchesForWords'>;

/** The characters of a plain, C, T or X string. An X string is in the encoding that COLLATE names, or the file's own. */
export function literalText(edit: SearchSettings, { raw, text, type }: Token): string {
  if (type !== undefined && !'CTX'.includes(type))
    throw new Refusal(`${excerpt(raw)} is a kind of string that can't stand there`);
  if (type !== 'X') return text;
  if (!/^([\da-f]{2})*$/i.test(text)) throw new Refusal(`${excerpt(raw)} must hold pairs of hexadecimal digits`);
  return edit.collation.decode(Uint8Array.from(text.match(/../g) ?? [], (pair) => parseInt(pair, 16)));
}

export function specOf(edit: SearchSettings, string: Token, { columns, context }: SearchOperands): SearchSpec {
  const { type } = string;
  const kind = type === 'P' ? 'picture' : type === 'R' ? 'regex' : 'text';
  const picture = kind === 'picture' ? parseSearchPicture(string.text) : undefined;
  // A picture that names the edge of the line means that edge, wherever the bounds are.
  const bounds = picture?.leftEdge || picture?.rightEdge ? { left: 1, right: Infinity } : edit.bounds;
  return {
    kind,
    source: kind === 'text' ? literalText(edit, string) : string.text,
    ignoreCase: type === 'T' || (type !== 'C' && type !== 'X' && edit.options.case === 'T'),
    context: (context?.toLowerCase() as SearchContext | undefined) ?? (edit.searchesForWords ? 'word' : 'chars'),
    wordCharacters: edit.options.wordLine,
    ...(columns ? { left: columns.left, right: columns.right ?? Infinity } : bounds),
    anchored: columns !== undefined && columns.right === undefined,
  };
}

export function mappingEnvironment(ignoreCase: boolean, variable: MappingEnvironment['variable']): MappingEnvironment {
  const [ebcdic, ansi] = [encodingNamed('IBM-1140'), encodingNamed('ANSI')];
  return {
    ignoreCase,
    variable,
    toEbcdic: (character) => ebcdic.encode(character)?.[0],
    fromEbcdic: (byte) => ebcdic.decode(Uint8Array.of(byte)),
    toAnsi: (character) => ansi.encode(character)?.[0],
    fromAnsi: (byte) => ansi.decode(Uint8Array.of(byte)),
  };
}

function mappingOf({ workspace, edit }: EditContext, source: string): Replace {
  const environment = mappingEnvironment(edit.options.case === 'T', (name) => variablesOf(workspace).get(name));
  const map = compileMapping(source, environment);
  return (found, place) => map(found, place());
}

export function replacementOf(context: EditContext, string: Token, spec: SearchSpec): Replace {
  switch (string.type) {
    case 'M':
      return mappingOf(context, string.text);
    case 'P':
      return compileReplacement('picture', string.text, spec);
    case 'F':
      return compileReplacement('format', string.text, spec);
    case 'T':
      return compileReplacement('conform', string.text, spec);
    default:
      return compileReplacement('text', literalText(context.edit, string), spec);
  }
}
