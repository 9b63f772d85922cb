// What electron-builder is told. It names no `electronDist`, so that installers get the official Electron alone.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LICENCES } from '../clean-build.mjs';
import { readJson, root } from '../project.mjs';

const DESKTOP = join(root, 'assets/desktop');
const LAUNCHERS = join(root, 'build/installers/launchers');
const KEYTAR = join(root, 'node_modules/keytar');

export const AUTHOR = 'The Greenbar contributors';

/** The types of assets/desktop/greenbar.xml, for the systems that go by a file's extension. */
function fileTypes() {
  const types = readFileSync(join(DESKTOP, 'greenbar.xml'), 'utf8').split('<mime-type ').slice(1);
  return types.map((type) => ({
    ext: type.match(/(?<=pattern="\*\.)\w+/g) ?? [],
    name: `Greenbar.${/text\/x-(\w+)/.exec(type)?.[1]}`,
    description: /<comment>(.*)<\/comment>/.exec(type)?.[1],
  }));
}

/**
 * assets/desktop/greenbar.desktop, but for the main Exec line, which electron-builder writes itself.
 * @param {string} command how the package's entry starts Greenbar
 */
function desktopEntry(command) {
  const groups = readFileSync(join(DESKTOP, 'greenbar.desktop'), 'utf8').split(/^\[.*\]$/m);
  const [, main, clip] = groups.map((group) =>
    Object.fromEntries(Array.from(group.matchAll(/^(\w+)=(.*)$/gm), ([, key, value]) => [key, value])),
  );
  const { Exec: _, ...entry } = main;
  return { entry, desktopActions: { clip: { ...clip, Exec: clip.Exec.replace('greenbar', command) } } };
}

/** keytar is native, so it lies outside the archive. It is built on Node-API, and needs no rebuilding for Electron. */
function keytar() {
  const binary = 'build/Release/keytar.node';
  if (!existsSync(join(KEYTAR, binary))) return [];
  return [{ from: KEYTAR, to: 'node_modules/keytar', filter: ['package.json', 'LICENSE.md', 'lib/*', binary] }];
}

/** @param {string} name */
const launcher = (name) => ({ from: join(LAUNCHERS, name), to: name });

function windows() {
  return {
    win: { target: ['nsis', 'portable'], fileAssociations: fileTypes(), extraFiles: [launcher('greenbar-batch.cmd')] },
    nsis: {
      artifactName: '${productName}-${version}-setup.${ext}',
      oneClick: false,
      allowToChangeInstallationDirectory: true,
      include: join(root, 'build/installers/clipboard-shortcut.nsh'),
    },
    // `true` gives each start a folder of its own. In a shared one, a second start would delete the first one's files.
    portable: { artifactName: '${productName}-${version}-portable.${ext}', unpackDirName: true },
  };
}

function macOs() {
  const plainText = { CFBundleTypeName: 'Text', LSItemContentTypes: ['public.text', 'public.data', 'public.folder'] };
  const hasCertificate = process.env.CSC_LINK || process.env.CSC_NAME;
  return {
    mac: {
      target: ['dmg', 'zip'],
      extraResources: [launcher('greenbar-batch')],
      category: 'public.app-category.developer-tools',
      fileAssociations: fileTypes().map((type) => ({ ...type, name: type.description })),
      extendInfo: { CFBundleDocumentTypes: [{ ...plainText, CFBundleTypeRole: 'Editor', LSHandlerRank: 'Alternate' }] },
      // Apple's processors run nothing unsigned, but take a signature without a certificate.
      ...(!hasCertificate && { identity: '-', hardenedRuntime: false }),
    },
  };
}

function linux() {
  return {
    linux: {
      target: ['AppImage', 'deb', 'tar.gz'],
      category: 'Utility;TextEditor',
      maintainer: AUTHOR,
      syncDesktopName: true,
      extraFiles: [
        launcher('greenbar-batch'),
        { from: DESKTOP, to: 'desktop' },
        { from: join(root, 'assets/icon.svg'), to: 'desktop/greenbar.svg' },
      ],
    },
    // Without arguments of ours the entry would switch Chromium's sandbox off.
    appImage: { desktop: desktopEntry('AppRun'), executableArgs: [] },
    deb: {
      desktop: desktopEntry('greenbar'),
      packageCategory: 'editors',
      fpm: [
        `${join(LAUNCHERS, 'greenbar-batch-in-opt')}=/usr/bin/greenbar-batch`,
        `${join(DESKTOP, 'greenbar-clip.desktop')}=/usr/share/applications/greenbar-clip.desktop`,
        `${join(DESKTOP, 'greenbar.xml')}=/usr/share/mime/packages/greenbar.xml`,
      ],
    },
  };
}

export function configuration() {
  return {
    appId: 'app.greenbar.editor',
    electronVersion: readJson('node_modules/electron/package.json').version,
    directories: { output: join(root, 'release') },
    icon: join(root, 'assets/icon.png'),
    publish: null,
    // All else is bundled, so there are no packages to collect or rebuild.
    beforeBuild: async () => false,
    extraResources: [
      { from: join(root, 'LICENSE'), to: 'LICENSE.txt' },
      { from: join(root, 'README.md'), to: 'README.md' },
      { from: LICENCES, to: 'THIRD-PARTY-LICENCES.txt' },
      ...keytar(),
    ],
    ...windows(),
    ...macOs(),
    ...linux(),
  };
}
