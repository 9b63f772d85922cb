export const EXAMPLES: ReadonlyMap<string, string> = new Map();
