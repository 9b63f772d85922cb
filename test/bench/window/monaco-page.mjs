// The page that shows a file in Monaco: the bare editor, with no language and none of its optional features.

import { editor } from '../../../node_modules/monaco-editor/esm/vs/editor/editor.api.js';

const view = editor.create(document.body, { value: 'READY', minimap: { enabled: false } });

globalThis.show = async (address) => {
  view.setModel(editor.createModel(await (await fetch(address)).text()));
};
