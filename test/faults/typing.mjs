/** The line, from 0, that a key is typed on. The step is a prime, so no line comes twice. */
export const lineOfKey = (key, lineCount) => (key * 7919) % lineCount;
