import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { root } from '../../build/project.mjs';

const PREPARE = `
  import { prepareElectron } from './build/electron.mjs';
  import { runScript } from './build/project.mjs';
  await runScript(async () => (console.log(prepareElectron().program), 0));`;
const FAILING_DOWNLOAD = `console.error('TypeError: fetch failed'); process.exit(1);`;
const FALLBACK = 'cache/greenbar/electron-25.1.1/electron';

/** A copy of the set-up scripts, beside stand-ins for Electron's installer and for npm. */
function clone(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'greenbar-set-up-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(join(root, 'build'), join(folder, 'build'), {
    recursive: true,
    filter: (path) => !path.endsWith('installers'),
  });
  for (const [name, text] of Object.entries({ 'prepare.mjs': PREPARE, ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text, { mode: 0o755 });
  }
  const env = { XDG_CACHE_HOME: join(folder, 'cache'), npm_execpath: join(folder, 'npm-cli.js'), PATH: folder };
  return {
    folder,
    prepare: () => spawnSync(process.execPath, ['prepare.mjs'], { cwd: folder, env, encoding: 'utf8' }),
  };
}

describe.runIf(process.platform === 'linux' && process.arch === 'x64')('getting Electron', () => {
  test("Electron's own download is used when it works", () => {
    const { folder, prepare } = clone({
      'node_modules/electron/install.js': `require('fs').writeFileSync(__dirname + '/path.txt', 'electron');`,
      'node_modules/electron/dist/electron': '',
      [FALLBACK]: '',
    });
    expect(prepare().stdout.trim()).toBe(join(folder, 'node_modules/electron/dist/electron'));
  });

  test('a failed download is reported, falls back, and is not tried again', () => {
    const { folder, prepare } = clone({ 'node_modules/electron/install.js': FAILING_DOWNLOAD, [FALLBACK]: '' });
    const [first, second] = [prepare(), prepare()];
    expect(first.stderr).toContain("Electron's own download failed (TypeError: fetch failed)");
    expect(second.stderr).not.toContain('Downloading');
    expect(second.stdout.trim()).toBe(join(folder, FALLBACK));
  });

  test('a fallback with the wrong checksum is refused, and nothing of it is kept', () => {
    const { folder, prepare } = clone({
      'node_modules/electron/install.js': FAILING_DOWNLOAD,
      'npm-cli.js': `require('fs').writeFileSync(process.argv.at(-2) + '/carrier.tgz', 'something else');`,
    });
    const { status, stderr } = prepare();
    expect(status).toBe(1);
    expect(stderr).toMatch(/has the checksum \w+, not 5603/);
    expect(readdirSync(join(folder, 'cache/greenbar'))).toEqual([]);
  });

  test.each([
    { uid: 1000, status: 1, said: 'sudo apt-get install -y libgtk-3-0 libnss3' },
    { uid: 0, status: 0, said: 'Installing libgtk-3-0, libnss3' },
  ])(
    'missing libraries are installed by root, and anyone else is given the line (user $uid)',
    ({ uid, status, said }) => {
      const { folder, prepare } = clone({
        'prepare.mjs': `process.getuid = () => ${uid}; await import('./as-user.mjs');`,
        'as-user.mjs': PREPARE,
        'node_modules/electron/install.js': '',
        'node_modules/electron/path.txt': 'electron',
        'node_modules/electron/dist/electron': '',
        ldd: '#!/bin/sh\n[ -e installed ] || echo "libnss3.so => not found"',
        'apt-get': '#!/bin/sh\n[ "$2" != install ] || : >installed',
      });
      const result = prepare();
      expect(result.stderr).toContain('missing: libnss3.so');
      expect(result.stderr).toContain(said);
      expect(result.status).toBe(status);
      expect(existsSync(join(folder, 'installed'))).toBe(uid === 0);
    },
  );
});
