import { readdirSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { safekeepingCalls } from '../../../electron/services/safekeeping';
import { recoverFromCrashes } from '../../../shared/recovery/recovery';
import type { Safekeeping } from '../../../shared/recovery/safekeeping';
import { watchOpenFiles } from '../../../shared/recovery/watching';
import { editing } from '../../support/editing';
import { scratchFolder } from '../../support/folders';
import { answering } from '../commands/files/answering';

interface Setup {
  folder?: string;
  answers?: string[];
  calls?: Partial<Safekeeping>;
}

/** An editor with the window's watcher and journals, on a fast clock. */
export async function guarded(content: string | Uint8Array | undefined, setup: Setup = {}) {
  const { folder = scratchFolder(), answers = [] } = setup;
  const real = safekeepingCalls(join(folder, 'home'));
  const opening = real.openJournals();
  const own = (await opening).folder;
  let alive = true;
  const safekeeping: Safekeeping = {
    ...real,
    openJournals: () => opening,
    delay: () => setTimeout(10).then(() => (alive ? undefined : new Promise(() => {}))),
    ...setup.calls,
  };
  const stop = async () => {
    alive = false;
    await Promise.all([real.watchFiles([]), setTimeout(30)]);
  };
  onTestFinished(stop);
  const host = answering(...answers);
  const user = await editing(content, {
    folder,
    host,
    features: [watchOpenFiles(safekeeping), recoverFromCrashes(safekeeping)],
  });
  return Object.assign(user, {
    asked: host.asked,
    journals: () =>
      readdirSync(own)
        .filter((name) => name.endsWith('.jsonl'))
        .map((name) => join(own, name)),
    /** Leaves the journals as a process that has ended does. */
    async crash() {
      await stop();
      writeFileSync(join(own, 'owner.json'), JSON.stringify({ host: hostname(), start: 'over' }));
    },
  });
}
