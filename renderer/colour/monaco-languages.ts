// The entry of dist/grammars/. A language's grammar, and the tokenizer, load only when a file needs them.

import 'monaco-editor/languages/definitions/register.all.js';
import type { Grammar, Language } from '../../shared/colour/grammar';
import { definitions, type Definition } from './monaco-registry';

const upper = (names: readonly string[] = []): string[] => names.map((name) => name.toUpperCase());

function languageOf(definition: Definition): Language {
  const { id, aliases, extensions, filenames, firstLine } = definition;
  let grammar: Promise<Grammar> | undefined;
  return {
    names: upper([id, ...(aliases ?? [])]),
    extensions: upper(extensions).map((extension) => extension.slice(1)),
    fileNames: upper(filenames),
    recognises: ([first = '']) =>
      id === 'shell' ? /^#!.*\b(ba|da|k|z)?sh\b/.test(first) : !!firstLine && new RegExp(firstLine).test(first),
    grammar: () => (grammar ??= import('./monarch').then(({ monarchGrammar }) => monarchGrammar(definition))),
  };
}

/** Monaco reads JSON with a language service, and has no grammar for it. JavaScript's reads it well. */
const json = definitions
  .filter(({ id }) => id === 'javascript')
  .map(({ loader }) => ({ id: 'json', extensions: ['.json', '.jsonc', '.jsonl'], loader }));

export const LANGUAGES: readonly Language[] = [...definitions, ...json].map(languageOf);
