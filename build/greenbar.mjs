#!/usr/bin/env node
// The `greenbar` command of a copy that npm has installed.

import { runScript } from './project.mjs';
import { runWindow } from './window.mjs';

await runScript(async () => runWindow('greenbar'));
