import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { type Bridge, CALL_CHANNEL, INPUT_CHANNEL } from '../shared/bridge';

const bridge: Bridge = {
  call: (name, args) => ipcRenderer.invoke(CALL_CHANNEL, name, args),
  onInput(listener) {
    ipcRenderer.on(INPUT_CHANNEL, (_event, input) => listener(input));
  },
  // Electron before 29 has no webUtils, and from 32 on a File has no path.
  pathOfFile: (file) => webUtils?.getPathForFile(file as File) ?? (file as { path: string }).path,
};

contextBridge.exposeInMainWorld('greenbar', bridge);
