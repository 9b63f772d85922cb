// keytar against a real gnome-keyring, on a session bus and in a home folder of the test's own.

import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/folders';

const hasProgram = (name: string) => spawnSync('sh', ['-c', `command -v ${name}`]).status === 0;

function hasKeytar() {
  try {
    return createRequire(import.meta.url)('keytar') !== undefined;
  } catch {
    return false;
  }
}

const missing = [
  ...['dbus-run-session', 'gnome-keyring-daemon'].filter((name) => !hasProgram(name)),
  ...(hasKeytar() ? [] : ['keytar']),
];
if (missing.length > 0) process.stderr.write(`Skipping the test of the key store: it needs ${missing.join(', ')}.\n`);

/** A program that prints what `body` returns, as JSON. */
function program(body: string) {
  const home = scratchFolder();
  const contents = `import { keyStore } from './electron/services/secrets';
    (async () => { ${body} })().then((result) => console.log(JSON.stringify(result)));`;
  const outfile = join(home, 'program.cjs');
  buildSync({ stdin: { contents, resolveDir: resolve('.') }, bundle: true, platform: 'node', outfile });
  return { outfile, env: { PATH: process.env.PATH, HOME: home, XDG_RUNTIME_DIR: home } };
}

test.skipIf(missing.length > 0)('the key store keeps a password until it is forgotten', () => {
  const { outfile, env } = program(`
    const before = await keyStore.readPassword('A@host:1');
    await keyStore.storePassword('A@host:1', 'pä55');
    const kept = await keyStore.readPassword('A@host:1');
    return [before, kept, await keyStore.forgetPassword('A@host:1'), await keyStore.readPassword('A@host:1')];`);
  const script = `
    printf test | gnome-keyring-daemon --foreground --unlock --components=secrets >/dev/null 2>&1 &
    daemon=$!
    for attempt in $(seq 100); do
      dbus-send --session --print-reply --dest=org.freedesktop.DBus / org.freedesktop.DBus.NameHasOwner \\
        string:org.freedesktop.secrets | grep -q true && break
      sleep 0.1
    done
    "$0" "$1"
    kill $daemon`;
  const { stdout, stderr } = spawnSync('dbus-run-session', ['--', 'sh', '-c', script, process.execPath, outfile], {
    env: { ...env, NODE_PATH: resolve('node_modules') },
    encoding: 'utf8',
    timeout: 40_000,
  });
  const empty = { available: true };
  expect(stdout.trim(), stderr).toBe(JSON.stringify([empty, { available: true, password: 'pä55' }, true, empty]));
});

test('without keytar there is no key store, and nothing stands in for one', () => {
  const { outfile, env } = program(`
    return [await keyStore.storePassword('A', 'B').catch(() => 'refused'), await keyStore.readPassword('A')];`);
  const { stdout } = spawnSync(process.execPath, [outfile], { env, encoding: 'utf8' });
  expect(JSON.parse(stdout)).toEqual(['refused', { available: false }]);
});
