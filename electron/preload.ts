import { contextBridge, ipcRenderer } from 'electron';
import { type Bridge, CALL_CHANNEL, INPUT_CHANNEL } from '../shared/bridge';

const bridge: Bridge = {
  call: (name, args) => ipcRenderer.invoke(CALL_CHANNEL, name, args),
  onInput(listener) {
    ipcRenderer.on(INPUT_CHANNEL, (_event, input) => listener(input));
  },
};

contextBridge.exposeInMainWorld('greenbar', bridge);
