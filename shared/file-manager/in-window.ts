// What the File Manager does only for a user: it remembers, and it follows the disk.

import * as z from 'zod/mini';
import type { EditSession } from '../session/edit-session';
import { messageOf } from '../session/message';
import { Stored } from '../session/stored';
import type { Workspace } from '../session/workspace';
import type { Pace } from '../text/buffer';
import { DISPLAYS, type Browser, type Listing } from './browser';
import { fileListsOf } from './file-lists';
import { FOLDER_PLACES, SORT_KEYS } from './sorting';
import { fileManagerOf, type FileManager } from './tab';

const order = z.object({ key: z.literal(SORT_KEYS), descending: z.boolean(), folders: z.literal(FOLDER_PLACES) });
const FORMAT = {
  version: 1,
  schema: z.object({
    folder: z.optional(z.string()),
    patterns: z._default(z.string(), '*'),
    orders: z._default(z.partialRecord(z.enum(DISPLAYS), order), {}),
  }),
};

/** Takes up the folder, patterns and orders of the last run, and keeps this run's. */
async function recallPlace(workspace: Workspace, browser: Browser): Promise<void> {
  const stored = await Stored.open(workspace.storage, ['file-manager.json'], FORMAT);
  const { folder, patterns, orders } = stored.value;
  const found = folder === undefined ? undefined : await workspace.host.fileInfo(folder).catch(() => undefined);
  if (folder !== undefined && found?.kind === 'folder') browser.place = { kind: 'folder', path: folder, patterns };
  browser.orders = orders;
  let kept = [browser.place, browser.orders];
  workspace.hooks.closing.push(async () => {
    const { place } = browser;
    if (kept[0] === place && kept[1] === browser.orders) return;
    kept = [place, browser.orders];
    // A home folder that can't be written must not keep a tab from closing.
    await stored
      .replace({ folder: place.path, patterns: place.patterns, orders: browser.orders })
      .catch((error: Error) => workspace.notices.push(error.message));
  });
}

/** In milliseconds: how long changes are left to gather, and how long a reading may hold the thread. */
const DELAY = 150;
const SLICE = 8;
const MOST_FOLDERS = 100;

/** Reads the listing again when its folders change. That is done outside any turn, so that keys need not wait. */
class DiskFollower {
  /** The reading whose folders are being watched. */
  private watched: Listing['contents'] | undefined;
  /** Counts the watches, so that one that has been replaced can tell. */
  private watches = 0;
  private pauseAt = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly tab: FileManager,
  ) {}

  /** After each input. */
  keepUp(): void {
    const { browser, inSight } = this.tab;
    if (inSight && browser.loaded && this.watched !== browser.listing.contents) void this.follow(++this.watches);
  }

  private async follow(watch: number): Promise<void> {
    const { tab } = this;
    this.watched = tab.browser.listing.contents;
    let next = this.nextChange();
    while ((await next) && watch === this.watches) {
      if (!tab.inSight) return void (tab.browser.stale = true);
      // The next watch starts before the reading, so that no change falls between them.
      next = this.nextChange();
      await this.reread();
    }
  }

  /** A large listing is read less often. */
  private nextChange(): Promise<boolean> {
    const { folders, entries } = this.tab.browser.listing.contents;
    const delay = DELAY + Math.floor(entries.length / 50);
    return this.workspace.host.awaitFolderChange(folders.slice(0, MOST_FOLDERS), delay).catch(() => false);
  }

  private async reread(): Promise<void> {
    const { tab, workspace } = this;
    const before = tab.browser.listing;
    const listing = await tab.browser.read(before.source, this.pace).catch(messageOf);
    await workspace.perform(() => {
      const now = tab.browser.listing;
      // What has been sorted or the like meanwhile is read again by `catchUp`.
      if (now !== before) return void (tab.browser.stale ||= now.contents === before.contents);
      if ('severity' in listing) return void (tab.message = listing);
      tab.takeUnasked(listing);
      this.watched = listing.contents;
    });
  }

  private readonly pace: Pace = () => {
    if (performance.now() < this.pauseAt) return undefined;
    return this.workspace.host.pause().then(() => void (this.pauseAt = performance.now() + SLICE));
  };
}

export function keepFileManager(workspace: Workspace): void {
  const { hooks } = workspace;
  const tab = fileManagerOf(workspace);
  const { browser } = tab;
  const lists = fileListsOf(workspace);
  const follower = new DiskFollower(workspace, tab);
  const remember = ({ origin: { path } }: EditSession): void => {
    if (path !== undefined) lists.remember('recent', path);
  };
  workspace.outlivesFiles = browser.followsDisk = true;
  tab.preparations.push(() => recallPlace(workspace, browser));
  browser.onMoved.push(() => browser.source.kind === 'folder' && lists.remember('paths', browser.source.path));
  hooks.opened.push((edit) => edit.files.forEach(remember));
  hooks.saved.push(remember);
  hooks.closing.push(() => lists.settled());
  hooks.settled.push(() => follower.keepUp());
}
