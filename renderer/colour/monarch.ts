// Runs a Monarch grammar a line at a time, without Monaco's editor.

import { TokenizationRegistry } from 'monaco-editor/editor/common/languages.js';
import { compile } from 'monaco-editor/editor/standalone/common/monarch/monarchCompile.js';
import { MonarchTokenizer, type MonarchState } from 'monaco-editor/editor/standalone/common/monarch/monarchLexer.js';
import type { Coloured, Grammar, Run, Token } from '../../shared/colour/grammar';
import { definitions, type Definition } from './monaco-registry';

/** Many rules take time that grows with the square of the line, or faster. */
const COLOURED_LENGTH = 1000;
/** A line that has taken this long is given up. */
const LINE_MS = 20;

/** The first that fits a token's dotted type wins. */
const TOKENS: readonly [RegExp, Token | undefined][] = [
  [/^comment/, 'comment'],
  [/^(string|regexp|attribute\.value(?!\.(number|unit|hex)))/, 'string'],
  [/^(number|constant|attribute\.value)/, 'number'],
  [/^(keyword\.directive|meta(?!\.content)|annotation|preprocessor)/, 'directive'],
  [/^(keyword|tag|strong)/, 'keyword'],
  [/^(type|namespace|constructor|key\b|attribute)/, 'type'],
  [/^(predefined|function|support)/, 'function'],
  [/^(variable|emphasis)/, 'variable'],
  [/^(operator|delimiter)/, 'operator'],
];

const tokensByType = new Map<string, Token | undefined>();

function tokenOf(type: string): Token | undefined {
  if (!tokensByType.has(type)) tokensByType.set(type, TOKENS.find(([pattern]) => pattern.test(type))?.[1]);
  return tokensByType.get(type);
}

/** The languages that are coloured inside others, as in HTML, by the names that they have there. */
const EMBEDDED = new Map([
  ['javascript', 'javascript'],
  ['js', 'javascript'],
  ['text/javascript', 'javascript'],
  ['css', 'css'],
  ['text/css', 'css'],
]);

const LANGUAGE_SERVICE = {
  getLanguageIdByLanguageName: (name: string) => EMBEDDED.get(name),
  getLanguageIdByMimeType: () => undefined,
  isRegisteredLanguageId: (id: string) => EMBEDDED.has(id),
  requestBasicLanguageFeatures: () => undefined,
};

const CONFIGURATION = { getValue: () => Infinity, onDidChangeConfiguration: () => ({ dispose: () => undefined }) };

/**
 * Nothing can stop a single regular expression, and in these grammars one takes time that doubles with each word of a
 * name or phrase. These stand in for it.
 */
const MENDED: Readonly<Record<string, object>> = {
  clojure: { qualifiedSymbols: /[^\\[\]\d\s"#'(),;@^`{}~][^\\[\]\s"(),;@^`{}~]*/ },
  restructuredtext: { simpleRefNameWithoutBq: /[A-Za-z0-9]+(?:[-_+:.]+[A-Za-z0-9]+)*/ },
};

let deadline = Infinity;
let embedding: Promise<unknown> | undefined;

function tokenizerOf(id: string, language: object): MonarchTokenizer {
  const lexer = compile(id, { ...language, ...MENDED[id] });
  const watched = {
    ...lexer,
    // The tokenizer reads this before each token, which makes it the place to stop a rule that runs away.
    get tokenizer() {
      if (Date.now() > deadline) throw new Error('The line takes too long');
      return lexer.tokenizer;
    },
  };
  return new MonarchTokenizer(LANGUAGE_SERVICE, undefined, id, watched, CONFIGURATION);
}

async function registerEmbedded({ id, loader }: Definition): Promise<void> {
  if (EMBEDDED.has(id)) TokenizationRegistry.register(id, tokenizerOf(id, (await loader()).language));
}

function colourLine(tokenizer: MonarchTokenizer, text: string, state: MonarchState): Coloured<MonarchState> {
  deadline = Date.now() + LINE_MS;
  const { tokens, endState } = tokenizer.tokenize(text, true, state);
  const runs: Run[] = [];
  tokens.forEach(({ offset, type }, i) => {
    // A rule that backs up gives offsets out of order.
    const start = Math.max(offset, runs.at(-1)?.end ?? 0);
    const [end, token] = [Math.min(tokens[i + 1]?.offset ?? Infinity, text.length), tokenOf(type)];
    if (token && end > start) runs.push({ start, end, token });
  });
  return { runs, state: endState };
}

export async function monarchGrammar({ id, loader }: Definition): Promise<Grammar<MonarchState>> {
  const { language } = await loader();
  if (JSON.stringify(language.tokenizer).includes('nextEmbedded'))
    await (embedding ??= Promise.all(definitions.map(registerEmbedded)));
  const tokenizer = tokenizerOf(id, language);
  return {
    start: tokenizer.getInitialState(),
    limit: COLOURED_LENGTH,
    same: (a, b) => a.equals(b),
    colour(text, state) {
      // Twice, since the time may have gone on compiling the rules, or on something else altogether.
      for (let attempt = 0; attempt < 2; attempt++) {
        try {
          return colourLine(tokenizer, text, state);
        } catch {
          // Monarch also throws for text that a grammar did not foresee. Such a line is plain.
        }
      }
      return { runs: [], state };
    },
  };
}
