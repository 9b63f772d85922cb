// The build puts this in the place of the two modules through which Monaco's languages would pull in its whole editor.

export interface Definition {
  readonly id: string;
  readonly extensions?: readonly string[];
  readonly filenames?: readonly string[];
  readonly aliases?: readonly string[];
  readonly firstLine?: string;
  readonly loader: () => Promise<{ readonly language: { readonly tokenizer: object } }>;
}

export const definitions: Definition[] = [];

export function registerLanguage(definition: Definition): void {
  definitions.push(definition);
}

/** Some grammars share a file with rules of indentation, which read this and which nothing here uses. */
export const languages = { IndentAction: {} };
