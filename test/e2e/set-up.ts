import type { TestProject } from 'vitest/node';
import { bundleWindow } from '../../build/bundle.mjs';
import { hasDisplay, startVirtualDisplay } from '../../build/display.mjs';
import { prepareElectron } from '../../build/electron.mjs';

declare module 'vitest' {
  interface ProvidedContext {
    electron: { program: string; args: string[]; variables: Record<string, string> };
  }
}

export default async function setUp(project: TestProject) {
  await bundleWindow();
  const electron = prepareElectron();
  const display = hasDisplay() ? undefined : await startVirtualDisplay();
  project.provide('electron', { ...electron, variables: display ? { DISPLAY: display.name } : {} });
  return () => display?.stop();
}
