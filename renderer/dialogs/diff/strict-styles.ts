// Monaco styles itself with style elements and style attributes, and the page's policy forbids both. Styles that a
// script sets through the object model are allowed, so this turns the one kind into the other. It must load first.

import { takeWorker } from './spare-worker';

/** The build has Monaco make these in place of its style elements. */
class AdoptedStyle extends HTMLElement {
  readonly sheet = new CSSStyleSheet();

  override get textContent(): string {
    return Array.from(this.sheet.cssRules, ({ cssText }) => cssText).join('\n');
  }

  override set textContent(rules: string) {
    this.sheet.replaceSync(rules);
  }

  connectedCallback(): void {
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, this.sheet];
  }

  disconnectedCallback(): void {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== this.sheet);
  }
}

customElements.define('adopted-style', AdoptedStyle);

/** Monaco escapes every "<" of a file's text, so only its own tags are changed. */
function withoutStyles(html: string): string {
  return html.replace(/<[^>]*>/g, (tag) => tag.replace(/(?<=[\s"])style="/, 'data-style="'));
}

globalThis.MonacoEnvironment = {
  getWorker: takeWorker,
  createTrustedTypesPolicy: (name) => ({ name, createHTML: withoutStyles }),
};

/** Gives the elements that Monaco adds their styles, before they are painted. */
export function restoreStyles(container: HTMLElement): void {
  new MutationObserver(() => {
    for (const styled of container.querySelectorAll<HTMLElement>('[data-style]')) {
      // What Monaco has set since comes last, and so prevails.
      styled.style.cssText = `${styled.dataset.style};${styled.style.cssText}`;
      delete styled.dataset.style;
    }
  }).observe(container, { childList: true, subtree: true });
}
