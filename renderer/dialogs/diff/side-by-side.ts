import { restoreStyles } from './strict-styles';
import { editor } from 'monaco-editor/editor/editor.api.js';
import 'monaco-editor/features/codicon/register.js';
import type { DiffRequest } from '../../../shared/compare/diff';
import { pause } from '../../host/pause';
import { monacoTheme } from './theme';

export { prepareWorker } from './spare-worker';

export interface SideBySide {
  /** From the last difference, the next is the first. */
  go(direction: 'next' | 'previous'): void;
  page(direction: 1 | -1): void;
  /** By half the width. */
  shift(direction: 1 | -1): void;
  close(): void;
}

/** `at` counts from 1, and is 0 when the cursor is above the first difference. */
type Report = (progress: { readonly at: number; readonly count: number }) => void;

const OPTIONS: editor.IStandaloneDiffEditorConstructionOptions = {
  theme: 'greenbar',
  readOnly: true,
  domReadOnly: true,
  automaticLayout: true,
  ignoreTrimWhitespace: false,
  useInlineViewWhenSpaceIsLimited: false,
  enableSplitViewResizing: false,
  renderGutterMenu: false,
  renderMarginRevertIcon: false,
  renderLineHighlight: 'none',
  scrollBeyondLastLine: false,
  unusualLineTerminators: 'off',
  guides: { indentation: false },
  glyphMargin: false,
  lineNumbersMinChars: 3,
  folding: false,
  tabFocusMode: true,
  stopRenderingLineAfter: 32_760,
  maxComputationTime: 10_000,
};

function gridFont(): editor.IEditorOptions {
  const { fontFamily, fontSize } = getComputedStyle(document.querySelector('.grid') ?? document.body);
  return { fontFamily, fontSize: parseFloat(fontSize) };
}

/** In UTF-16 units: how much Monaco takes in between two pauses. */
const SLICE = 256 * 1024;

/** Stops short if the dialog is closed meanwhile. */
async function modelOf(text: string, container: HTMLElement): Promise<editor.ITextModel> {
  const model = editor.createModel('');
  for (let at = 0; at < text.length && container.isConnected;) {
    const end = text.indexOf('\n', at + SLICE) + 1 || text.length;
    model.applyEdits([{ range: model.getFullModelRange().collapseToEnd(), text: text.slice(at, end) }]);
    at = end;
    await pause();
  }
  return model;
}

/** Undefined if the dialog was closed before the texts were in. */
export async function showSideBySide(
  container: HTMLElement,
  request: DiffRequest,
  report: Report,
): Promise<SideBySide | undefined> {
  const { theirs, ours, tabSize } = request;
  restoreStyles(container);
  editor.defineTheme('greenbar', monacoTheme());
  const [original, modified] = [await modelOf(theirs.text, container), await modelOf(ours.text, container)];
  if (!container.isConnected) {
    for (const model of [original, modified]) model.dispose();
    return undefined;
  }
  const view = editor.createDiffEditor(container, { ...OPTIONS, ...gridFont() });
  for (const model of [original, modified]) model.updateOptions({ tabSize });
  const right = view.getModifiedEditor();
  const tell = (): void => {
    const [changes, line] = [view.getLineChanges(), right.getPosition()?.lineNumber ?? 0];
    if (!changes) return;
    report({
      at: changes.findLastIndex((change) => change.modifiedStartLineNumber <= line) + 1,
      count: changes.length,
    });
  };
  view.onDidUpdateDiff(tell);
  right.onDidChangeCursorPosition(tell);
  view.setModel({ original, modified });
  // Not among the options above, since each later change of those blanks the labels.
  view.getOriginalEditor().updateOptions({ ariaLabel: theirs.title, glyphMargin: false });
  right.updateOptions({ ariaLabel: ours.title });
  view.revealFirstDiff();
  right.focus();
  return {
    go: (direction) => view.goToDiff(direction),
    page: (direction) => right.trigger('keyboard', direction > 0 ? 'cursorPageDown' : 'cursorPageUp', undefined),
    shift: (direction) =>
      right.setScrollLeft(right.getScrollLeft() + (direction * right.getLayoutInfo().contentWidth) / 2),
    close: () => [view, original, modified].forEach((part) => part.dispose()),
  };
}
