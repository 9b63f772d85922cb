import { Lexer, walkTokens } from 'marked';
import { describe, expect, it } from 'vitest';
import { manualPages } from '../../../build/dialogs.mjs';
import { mentions, search } from '../../../shared/help/lookup';
import { Manual } from '../../../shared/help/manual';

const manual = new Manual({
  'commands.md': '# Commands\n\n<!-- Generated -->\n\n## SORT\n\nSORT lines.',
  'line-commands.md': '# Line commands\n\n## Moving\n\n`A` is after.\n\n## Other\n\nA word.',
  'help.md':
    '# Help\n\nYou can `SORT`, (a*b) too.\n\n## The SORT `key`\n\n- in order\n\n## Limits\n\n## Limits\n\n| a |\n| - |\n| resort, in order |',
});
const links = (hits) => hits.map(({ section }) => section.link);

describe('the manual', () => {
  it('starts with help, and has the anchors that GitHub would give it', () => {
    expect(manual.pages[0].sections.map(({ link }) => link)).toEqual([
      'help.md',
      'help.md#the-sort-key',
      'help.md#limits',
      'help.md#limits-1',
    ]);
  });

  it('knows a page or a section by its name, unless several have it', () => {
    const named = ['LINE COMMAND', 'sort key', 'limits'].map((words) => manual.named(words)?.link);
    expect(named).toEqual(['line-commands.md', 'help.md#the-sort-key', undefined]);
  });

  it('finds the sections that have every word, headings first', () => {
    expect(links(search(manual, 'sor'))).toEqual(['commands.md#sort', 'help.md#the-sort-key', 'help.md']);
    expect(links(search(manual, 'resort ORDER'))).toEqual(['help.md#limits-1']);
    expect(links(search(manual, '(a*'))).toEqual(['help.md']);
  });

  it('finds where a command is explained', () => {
    expect(links(mentions(manual, { kind: 'primary command', name: 'SORT' }))).toEqual([
      'help.md#the-sort-key',
      'help.md',
    ]);
    expect(links(mentions(manual, { kind: 'line command', name: 'A' }))).toEqual(['line-commands.md#moving']);
  });

  it('has every place that its own pages and F1 link to', () => {
    const pages = manualPages();
    const whole = new Manual(pages);
    const fromKey = [
      'help.md',
      'file-manager.md#line-commands',
      'line-commands.md#labels-and-tags',
      'line-command-table.md',
    ];
    const broken = fromKey.filter((link) => !whole.follow(link));
    for (const page of whole.pages) {
      void walkTokens(Lexer.lex(pages[page.name]), ({ type, href }) => {
        if (type === 'link' && !/[/:]/.test(href) && !whole.follow(href, page)) broken.push(`${page.name}: ${href}`);
      });
    }
    expect(broken).toEqual([]);
  });
});
