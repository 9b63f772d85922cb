// Monaco publishes no types for these, and may change them in any release: hence its exact version in package.json.

declare module 'monaco-editor/editor/standalone/common/monarch/monarchCompile.js' {
  export function compile(id: string, language: object): { readonly tokenizer: object };
}

declare module 'monaco-editor/editor/standalone/common/monarch/monarchLexer.js' {
  export interface MonarchState {
    equals(other: MonarchState): boolean;
  }

  export class MonarchTokenizer {
    constructor(languages: object, themes: undefined, id: string, lexer: object, configuration: object);
    getInitialState(): MonarchState;
    tokenize(
      line: string,
      hasLineEnd: boolean,
      state: MonarchState,
    ): { tokens: { offset: number; type: string }[]; endState: MonarchState };
  }
}

declare module 'monaco-editor/editor/common/languages.js' {
  export const TokenizationRegistry: { register(id: string, tokenizer: object): void };
}
