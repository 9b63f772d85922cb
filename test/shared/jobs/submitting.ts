import { createServer, type AddressInfo, type Server, type Socket } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import type { Host } from '../../../shared/host';
import { PASSWORD_DIALOG } from '../../../shared/jobs/password-dialog';
import { editing } from '../../support/editing';
import type { Files } from '../../support/folders';

export const JOB = ['//IBMUSERA JOB 1,CLASS=A', '//S1 EXEC PGM=IEFBR14'];
export const PASSWORD = 'CUL8TR';

/** Listens on a free port of the loopback address until the test ends. */
export async function listen(server: Server) {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => {
    for (const socket of sockets) socket.destroy();
    return new Promise<void>((resolve) => server.close(() => resolve()));
  };
  onTestFinished(close);
  return { port: (server.address() as AddressInfo).port, close, connections: () => sockets.size };
}

/** A port that the test has opened and closed again. */
export async function closedPort() {
  const { port, close } = await listen(createServer());
  await close();
  return port;
}

/** A card reader that takes every deck. */
export async function reader() {
  const decks: Buffer[] = [];
  const server = createServer((socket) => {
    const parts: Buffer[] = [];
    socket.on('data', (part) => parts.push(part)).on('end', () => decks.push(Buffer.concat(parts)));
  });
  return { ...(await listen(server)), decks, cards: (deck = 0) => decks[deck]?.toString().split('\n').slice(0, -1) };
}

export const targetsFile = (target: object) =>
  JSON.stringify({ version: 1, targets: { mvs: { host: '127.0.0.1', ...target } } });

interface Setup {
  name?: string;
  files?: Files;
  host?: Partial<Host>;
  /** What the key store holds. Without it there is no key store. */
  keys?: Map<string, string>;
  /** The answer to each question. */
  answer?: string;
  password?: string;
}

/** An editor whose profile has the target `mvs`, on the loopback address. It never reaches the real key store. */
export async function submitting(lines: string[], target: { type: string; [key: string]: unknown }, setup: Setup = {}) {
  const { name = 'job.jcl', keys, answer, password = PASSWORD } = setup;
  const asked = { passwords: 0, questions: [] as string[] };
  const editor = await editing(lines, {
    name,
    files: { 'home/targets.json': targetsFile(target), ...setup.files },
    host: {
      readPassword: async (account) => ({ available: !!keys, password: keys?.get(account) }),
      storePassword: async (account, secret) => void keys!.set(account, secret),
      forgetPassword: async (account) => keys?.delete(account) ?? false,
      ask: async ({ text, choices }) => (asked.questions.push(text), answer ?? choices.at(-1)!),
      ...setup.host,
    },
  });
  const { workspace } = editor.editor;
  PASSWORD_DIALOG.supply(workspace, async () => ({
    show: async (request) => (asked.passwords++, request.answer(password, request.canKeep)),
  }));
  // Polling ends with the last tab.
  onTestFinished(() => void workspace.tabs.splice(0));
  await editor.do('> TARGET mvs');
  return Object.assign(editor, {
    asked,
    expectMessage: (text: string | RegExp) =>
      expect.poll(() => workspace.active.message?.text ?? '', { timeout: 15_000, interval: 10 }).toMatch(text),
    /** Types a line command on a row of JOBS. */
    async onJob(command: string, row = 0) {
      await editor.do(`keys (Home)(Tab)${'(Tab)'.repeat(row + 1)}[${command}](Enter)`);
    },
  });
}
