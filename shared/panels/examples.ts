// The panels of the macros that come with the editor.

// oxlint-disable-next-line typescript/triple-slash-reference -- each front has a tsconfig of its own
/// <reference path="./panel-text.d.ts" />

import SEQFILL from '../../assets/macros/SEQFILL.pnl?raw' with { type: 'text' };

export const PANELS: ReadonlyMap<string, string> = new Map(Object.entries({ SEQFILL }));
