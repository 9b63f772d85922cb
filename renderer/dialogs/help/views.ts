// What the viewer's reading pane shows: a page, the results of a search, or a command.

import { isAbout, mentions, search, type Hit } from '../../../shared/help/lookup';
import type { Manual, Page, Section } from '../../../shared/help/manual';
import type { Subject } from '../../../shared/help/subjects';
import { plural, type Message } from '../../../shared/session/message';
import { element } from '../../element';
import { render } from './markdown';

const MOST_RESULTS = 40;
const MOST_MENTIONS = 8;

export function linkTo({ link }: Section, ...content: (Node | string)[]): HTMLElement {
  return element('a', { href: link }, ...content);
}

function bodyOf(manual: Manual, { tokens, page }: Section): (Node | string)[] {
  return render(tokens, (target, content) => {
    const section = manual.follow(target, page);
    return section ? linkTo(section, ...content) : element('span', {}, ...content);
  });
}

/** The dialog's own heading is of the second level. */
export function pageView(manual: Manual, { sections }: Page): Node[] {
  return sections.map((section) => {
    const heading = element(section.depth === 1 ? 'h3' : section.depth === 2 ? 'h4' : 'h5', {}, section.heading);
    return element('section', { 'data-link': section.link }, heading, ...bodyOf(manual, section));
  });
}

function hitList(hits: readonly Hit[]): Node {
  const items = hits.map(({ section, excerpt }) => {
    const { page, heading, depth } = section;
    const link = linkTo(section, depth === 1 ? heading : `${page.title} › ${heading}`);
    return element('li', {}, link, element('p', {}, excerpt));
  });
  return element('ul', { class: 'hits' }, ...items);
}

export function searchView(manual: Manual, words: string): Node[] {
  const hits = search(manual, words);
  const title = hits.length > 0 ? `${plural(hits.length, 'section')} with “${words}”` : `Nothing has “${words}”`;
  const advice = element('p', {}, 'Try fewer words, or choose a page from the contents.');
  return [element('h3', {}, title), hits.length > 0 ? hitList(hits.slice(0, MOST_RESULTS)) : advice];
}

function fact(label: string, values: readonly string[]): Node[] {
  return values.length > 0
    ? [element('p', {}, label, ...values.flatMap((text) => [' ', element('code', {}, text)]))]
    : [];
}

/** Breaks between operands, and inside one only if it is wider than the pane. */
function syntaxBlock(syntax: string): Node {
  const parts = syntax.split(/(?<= )(?=\[)(?<!\[[^\]]*)/);
  return element('pre', { class: 'syntax' }, ...parts.map((part) => element('span', {}, part)));
}

export function subjectView(manual: Manual, subject: Subject): Node {
  const { kind, name, summary, syntax, aliases, example } = subject;
  const hits = mentions(manual, subject);
  const own = hits.find(({ section }) => isAbout(section, name))?.section;
  const others = hits.filter(({ section }) => section !== own).slice(0, MOST_MENTIONS);
  return element(
    'section',
    { class: 'subject' },
    element('h3', {}, `${name} `, element('small', {}, kind)),
    element('p', {}, `${summary}.`),
    syntaxBlock(syntax),
    ...fact('Also written', aliases),
    ...fact('Example:', example ? [example] : []),
    ...(own ? [element('h4', {}, linkTo(own, own.heading)), ...bodyOf(manual, own)] : []),
    ...(others.length > 0 ? [element('h4', {}, 'In the manual'), hitList(others)] : []),
  );
}

export function messagesView(messages: readonly Message[]): Node[] {
  if (messages.length === 0) return [];
  const items = messages.map(({ severity, text }) => element('li', { 'data-severity': severity }, text));
  return [element('section', { class: 'said' }, element('h3', {}, 'Messages'), element('ol', {}, ...items))];
}
