// Stands in for Electron's default app in the fallback runtime: `electron [switches] FOLDER [arguments]`.

const path = require('node:path');
const { app } = require('electron');

const folder = path.resolve(process.argv.slice(1).find((argument) => !argument.startsWith('-')) ?? '.');
const { name, productName = name, version } = require(path.join(folder, 'package.json'));

// The default app calls these too, though Electron's types leave them out.
const internals = /** @type {typeof app & Record<'setVersion' | 'setAppPath', (value: string) => void>} */ (app);
app.setName(productName);
internals.setVersion(version);
internals.setAppPath(folder);
Object.defineProperty(process, 'defaultApp', { value: true });
require(folder);
