import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Lexer, walkTokens } from 'marked';
import { describe, expect, it } from 'vitest';
import { root } from '../../build/project.mjs';
import { Manual } from '../../shared/help/manual';
import { SETTINGS_FORMAT } from '../../shared/session/settings';
import { PAGES } from './pages';

/** What a page's links and pictures lead to within the project. */
function targetsOf(page: string) {
  const targets: string[] = [];
  void walkTokens(Lexer.lex(PAGES[page]), ({ href }) => {
    if (href === undefined || href.includes(':')) return;
    targets.push(href.startsWith('#') ? page + href : posix.join(posix.dirname(page), href));
  });
  return targets;
}

describe('the pages', () => {
  it('have no dead link', () => {
    const manual = new Manual(PAGES);
    const isDead = (target: string) => !manual.follow(target) && !existsSync(join(root, target));
    const deadIn = (page: string) => targetsOf(page).flatMap((target) => (isDead(target) ? `${page}: ${target}` : []));
    expect(Object.keys(PAGES).flatMap(deadIn)).toEqual([]);
  });

  it('are all in the README', () => {
    const listed = targetsOf('README.md');
    expect(Object.keys(PAGES).filter((page) => !listed.includes(page))).toEqual(['README.md']);
  });

  it('name every option', () => {
    const named = new Set(PAGES['docs/options.md'].split(/\W+/));
    const options = Object.keys(SETTINGS_FORMAT.schema.parse({}));
    expect(options.filter((option) => !named.has(option.toUpperCase()))).toEqual([]);
  });
});
