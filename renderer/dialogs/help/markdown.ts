// Markdown's tokens as elements. No text is ever read as markup.

import type { MarkedToken, Token, Tokens } from 'marked';
import { element } from '../../element';

/** Makes a link of its content, or leaves that as it is. */
type Linker = (target: string, content: (Node | string)[]) => Node;

function table({ header, rows }: Tokens.Table, link: Linker): Node {
  const row = (cells: Tokens.TableCell[], tag: 'th' | 'td'): Node =>
    element(
      'tr',
      {},
      ...cells.map(({ tokens }) => element(tokens.length > 0 ? tag : 'td', {}, ...render(tokens, link))),
    );
  const body = element('tbody', {}, ...rows.map((cells) => row(cells, 'td')));
  return element('table', {}, element('thead', {}, row(header, 'th')), body);
}

function renderToken(token: MarkedToken, link: Linker): (Node | string)[] {
  const inside = (): (Node | string)[] => render(('tokens' in token && token.tokens) || [], link);
  switch (token.type) {
    case 'paragraph':
      return [element('p', {}, ...inside())];
    case 'blockquote':
    case 'strong':
    case 'em':
    case 'del':
      return [element(token.type, {}, ...inside())];
    case 'br':
    case 'hr':
      return [element(token.type)];
    case 'code':
      return [element('pre', {}, token.text)];
    case 'codespan':
      return [element('code', {}, token.text)];
    case 'list':
      return [element(token.ordered ? 'ol' : 'ul', {}, ...render(token.items, link))];
    case 'list_item':
      return [element('li', {}, ...inside())];
    case 'table':
      return [table(token, link)];
    case 'link':
      return [link(token.href, inside())];
    case 'text':
      return token.tokens ? inside() : [token.text];
    default:
      return 'text' in token ? [token.text] : [];
  }
}

export function render(tokens: readonly Token[], link: Linker): (Node | string)[] {
  return (tokens as MarkedToken[]).flatMap((token) => renderToken(token, link));
}
