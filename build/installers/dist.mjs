// npm run dist -- [--unpacked]

import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buildClean } from '../clean-build.mjs';
import { findElectron, prepareElectron } from '../electron.mjs';
import { ensurePackages } from '../packages.mjs';
import { readJson, root, runScript, say, SetupError } from '../project.mjs';
import { AUTHOR, configuration } from './configuration.mjs';

/** A deb must name a web page. Outside a repository's own workflow there is none but the README that it installs. */
function homepage() {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
  return server && repository ? `${server}/${repository}` : 'file:///opt/Greenbar/resources/README.md';
}

/**
 * Packages dist/ from a folder of its own, since the project's package.json depends on Electron and an app's may not.
 * @param {object} config
 * @param {boolean} unpacked
 */
async function pack(config, unpacked) {
  const { name, productName, version, description, license, main } = readJson('package.json');
  const manifest = { name, productName, version, description, license, main, author: AUTHOR, homepage: homepage() };
  const projectDir = mkdtempSync(join(tmpdir(), 'greenbar-app-'));
  try {
    cpSync(join(root, 'dist'), join(projectDir, 'dist'), { recursive: true });
    writeFileSync(join(projectDir, 'package.json'), JSON.stringify({ ...manifest, desktopName: 'greenbar.desktop' }));
    const { build } = createRequire(import.meta.url)('electron-builder');
    await build({ projectDir, config, dir: unpacked, publish: 'never' });
  } catch (error) {
    throw new SetupError(`electron-builder failed: ${error instanceof Error ? error.message : String(error)}`);
  } finally {
    rmSync(projectDir, { recursive: true, force: true });
  }
}

/** With an Electron that is not the official download there is no installer: only a folder that says what it is. */
async function packOnOtherRuntime() {
  if (process.platform !== 'linux') {
    throw new SetupError('Installers are made with the official Electron only: unset ELECTRON_OVERRIDE_DIST_PATH.');
  }
  const { program } = prepareElectron();
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  const electronVersion = spawnSync(program, ['-p', 'process.versions.electron'], {
    env,
    encoding: 'utf8',
  }).stdout.trim();
  const output = join(root, 'release/not-for-distribution');
  const notice =
    `This Greenbar runs on Electron ${electronVersion}, which is not the official download and may lack security fixes.\n` +
    'It is for tests and for your own use: do not pass it on. `npm run dist` makes installers where Electron can be\n' +
    'downloaded.\n';
  /** @param {{ appOutDir: string }} packed */
  const afterPack = ({ appOutDir }) => {
    for (const launcher of ['app', 'default_app.asar'])
      rmSync(join(appOutDir, 'resources', launcher), { recursive: true, force: true });
    writeFileSync(join(appOutDir, 'NOT-FOR-DISTRIBUTION.txt'), notice);
  };
  const electronDist = dirname(program);
  await pack({ ...configuration(), electronDist, electronVersion, directories: { output }, afterPack }, true);
  say(`Made the unpacked app, and no installer, in ${output}.\n${notice}`);
}

await runScript(async () => {
  const args = process.argv.slice(2);
  const unknown = args.find((argument) => argument !== '--unpacked');
  if (unknown) throw new SetupError(`${unknown} is not a flag of npm run dist, whose only one is --unpacked.`);
  await buildClean();
  ensurePackages('build/installers');
  rmSync(join(root, 'release'), { recursive: true, force: true });
  if (findElectron().isOfficial) await pack(configuration(), args.length > 0);
  else await packOnOtherRuntime();
  return 0;
});
