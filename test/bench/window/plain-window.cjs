// The least that an Electron program can be: one window on the page.html of its working folder.

const { pathToFileURL } = require('node:url');
const { app, BrowserWindow, Menu } = require('electron');

Menu.setApplicationMenu(null);

void app.whenReady().then(() => {
  const window = new BrowserWindow({ width: 1080, height: 780, webPreferences: { spellcheck: false } });
  app.on('open-file', (_event, path) => {
    void window.webContents.executeJavaScript(`show(${JSON.stringify(pathToFileURL(path).href)})`);
  });
  return window.loadFile(`${process.cwd()}/page.html`);
});
