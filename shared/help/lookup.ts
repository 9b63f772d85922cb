// Searches the manual.

import type { Manual, Section } from './manual';
import type { Subject } from './subjects';

export interface Hit {
  readonly section: Section;
  /** The passage that fits best, or the part of it around the match. */
  readonly excerpt: string;
}

/** A match in a heading counts as this many passages, and no more passages than that count. */
const HEADING_WEIGHT = 8;
const EXCERPT = { before: 60, length: 200 };

/** A word on these pages seldom means the editor's own command of that name. */
const OTHER_LANGUAGES = ['xedit.md', 'wylbur.md', 'rexx.md', 'macro-reference.md'];

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

function excerptOf({ passages }: Section, patterns: readonly RegExp[]): string {
  const passage =
    passages.find((text) => patterns.every((pattern) => pattern.test(text))) ??
    passages.find((text) => patterns.some((pattern) => pattern.test(text))) ??
    passages[0] ??
    '';
  const found = passage.search(patterns[0] ?? '');
  const start = passage.length > EXCERPT.length ? passage.lastIndexOf(' ', found - EXCERPT.before) + 1 : 0;
  const end = passage.indexOf(' ', start + EXCERPT.length);
  return `${start > 0 ? '… ' : ''}${end < 0 ? passage.slice(start) : `${passage.slice(start, end)} …`}`;
}

/** The sections that match every pattern, the best first. */
function hitsIn(sections: readonly Section[], patterns: readonly RegExp[]): Hit[] {
  const scored = sections.flatMap((section) => {
    const scores = patterns.map((pattern) => {
      const passages = section.passages.filter((passage) => pattern.test(passage)).length;
      return (pattern.test(section.heading) ? HEADING_WEIGHT : 0) + Math.min(passages, HEADING_WEIGHT - 1);
    });
    return scores.includes(0) ? [] : [{ section, score: scores.reduce((sum, score) => sum + score, 0) }];
  });
  return scored
    .sort((a, b) => b.score - a.score)
    .map(({ section }) => ({
      section,
      excerpt: excerptOf(section, patterns),
    }));
}

/** Each word must begin a word of the section, in any letter case. */
export function search({ sections }: Manual, words: string): Hit[] {
  const patterns = (words.match(/\S+/g) ?? []).map(
    (word) => new RegExp(`${/^\w/.test(word) ? '\\b' : ''}${escaped(word)}`, 'i'),
  );
  return patterns.length > 0 ? hitsIn(sections, patterns) : [];
}

/** Whether the heading is the command's name, alone or among other names: "SORT", "SPLIT and JOIN". */
export function isAbout({ heading }: Section, name: string): boolean {
  return heading.split(/,? and |, /).includes(name);
}

/** A command's own section comes first, and then those where it starts a row or a paragraph, in the order of reading. */
function byCloseness(hits: Hit[], name: string, order: readonly Section[]): Hit[] {
  const start = new RegExp(`^${escaped(name)}[ ,]`);
  const defines = ({ passages }: Section): boolean => passages.some((passage) => start.test(passage));
  const rank = ({ section }: Hit): number =>
    isAbout(section, name) ? -1 : defines(section) ? order.indexOf(section) : order.length;
  return hits
    .map((hit) => (defines(hit.section) ? { ...hit, excerpt: excerptOf(hit.section, [start]) } : hit))
    .sort((a, b) => rank(a) - rank(b));
}

/** The sections that speak of a command or primitive. The generated ones would only repeat its declaration. */
export function mentions({ sections }: Manual, { kind, name }: Subject): Hit[] {
  const written = sections.filter(({ page }) => !page.generated && !OTHER_LANGUAGES.includes(page.name));
  if (kind === 'primitive') return hitsIn(written, [new RegExp(`${escaped(name.slice(0, -1))}[/)]`)]);
  const word = new RegExp(`(?<![\\w.:(=-])${escaped(name)}(?![\\w'-])`);
  const hits = hitsIn(written, [word]);
  if (kind === 'primary command') return byCloseness(hits, name, written);
  // In prose, a line command's name is too often a word or a bracket.
  const isCode = ({ section }: Hit): boolean => section.tokens.some(({ raw }) => raw.includes(`\`${name}\``));
  return hits.filter((hit) => hit.section.page.name === 'line-commands.md' && isCode(hit));
}
