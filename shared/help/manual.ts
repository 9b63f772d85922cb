// The pages of docs/, cut into sections that can be linked to and searched.

import { Lexer, type MarkedToken, type Token } from 'marked';

export interface Section {
  readonly page: Page;
  /** As the manual writes it: `finding.md#sort`. A page's first section has the page's name alone. */
  readonly link: string;
  readonly heading: string;
  readonly depth: number;
  /** What follows the heading. */
  readonly tokens: Token[];
  /** A paragraph, list item or table row each, as plain text. */
  readonly passages: string[];
}

export interface Page {
  readonly name: string;
  readonly title: string;
  readonly sections: Section[];
  /** Made from the declarations of the commands. */
  readonly generated: boolean;
}

/** The order of reading. Other pages follow by name, and then those for developers. */
const FIRST = ['help', 'line-commands', 'finding', 'strings', 'files', 'keyboard', 'file-manager', 'tabs', 'copying'];
const LAST = ['commands', 'line-command-table', 'primitives', 'install', 'architecture', 'adding-a-command'];

function rank(name: string): number {
  const base = name.replace(/\.md$/, '');
  return FIRST.includes(base) ? FIRST.indexOf(base) - FIRST.length : LAST.indexOf(base) + 1;
}

function plainText(tokens: readonly Token[]): string {
  return (tokens as MarkedToken[])
    .map((token) => {
      if (token.type === 'list') return token.items.map((item) => ` ${plainText(item.tokens)}`).join('');
      return 'tokens' in token && token.tokens ? plainText(token.tokens) : 'text' in token ? token.text : ' ';
    })
    .join('')
    .replace(/\s+/g, ' ');
}

function passagesOf(token: MarkedToken): string[] {
  if (token.type === 'table')
    return token.rows.map((row) =>
      row
        .map(({ tokens }) => plainText(tokens))
        .filter(Boolean)
        .join(' · '),
    );
  if (token.type === 'list') return token.items.map(({ tokens }) => plainText(tokens));
  return token.type === 'space' ? [] : [plainText([token])];
}

/** As GitHub makes anchors, so that a link works there and here. */
function anchorOf(heading: string, taken: Map<string, number>): string {
  const anchor = heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, '')
    .replaceAll(' ', '-');
  const earlier = taken.get(anchor) ?? 0;
  taken.set(anchor, earlier + 1);
  return earlier === 0 ? anchor : `${anchor}-${earlier}`;
}

function readPage(name: string, markdown: string): Page {
  const page = { name, title: name, sections: [] as Section[], generated: markdown.includes('<!-- Generated') };
  const anchors = new Map<string, number>();
  for (const token of Lexer.lex(markdown) as MarkedToken[]) {
    const section = page.sections.at(-1);
    if (token.type === 'heading') {
      const heading = plainText(token.tokens);
      const link = section ? `${name}#${anchorOf(heading, anchors)}` : name;
      if (!section) page.title = heading;
      page.sections.push({ page, link, heading, depth: token.depth, tokens: [], passages: [] });
    } else if (token.type !== 'html') {
      section?.tokens.push(token);
      section?.passages.push(...passagesOf(token));
    }
  }
  return page;
}

export class Manual {
  readonly pages: readonly Page[];
  readonly sections: readonly Section[];

  /** `markdown` is by file name. */
  constructor(markdown: Readonly<Record<string, string>>) {
    this.pages = Object.entries(markdown)
      .sort(([a], [b]) => rank(a) - rank(b) || (a < b ? -1 : 1))
      .map(([name, text]) => readPage(name, text));
    this.sections = this.pages.flatMap(({ sections }) => sections);
  }

  /** Undefined for a link that leads out of the manual. One that is only an anchor stays on the page `from`. */
  follow(link: string, from?: Page): Section | undefined {
    const whole = link.startsWith('#') ? `${from?.name}${link}` : link;
    return this.sections.find((section) => section.link === whole);
  }

  /** The page, or else the only section, that has these words for its name. */
  named(words: string): Section | undefined {
    const simple = (text: string): string =>
      text
        .toLowerCase()
        .replace(/^the |\.md$/g, '')
        .replace(/[ -]+/g, ' ')
        .replace(/s$/, '');
    const wanted = simple(words);
    const page = this.pages.find(({ name, title }) => simple(name) === wanted || simple(title) === wanted);
    const [section, another] = this.sections.filter(({ heading }) => simple(heading) === wanted);
    return page?.sections[0] ?? (another ? undefined : section);
  }
}
