// Lets the page fetch a large file that it has asked for. Chromium streams it there without a copy in this process.

import { protocol } from 'electron';
import { FILE_SCHEME } from '../shared/bridge';
import type { Transfers } from './transfers';

const FILE_NOT_FOUND = -6;

/** Must be called before the app is ready. */
export function declareFileScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: FILE_SCHEME, privileges: { supportFetchAPI: true, corsEnabled: true } },
  ]);
}

/** An address names a transfer, never a path. `protocol.handle` would take every byte through JavaScript. */
export function serveFileScheme(transfers: Transfers): void {
  protocol.registerFileProtocol(FILE_SCHEME, ({ url }, answer) => {
    const path = transfers.takeStreamed(Number(url.slice(FILE_SCHEME.length + 1)));
    const headers = { 'Access-Control-Allow-Origin': '*' };
    answer(path === undefined ? { error: FILE_NOT_FOUND } : { path, headers, mimeType: 'application/octet-stream' });
  });
}
