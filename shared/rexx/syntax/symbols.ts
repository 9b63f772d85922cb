const SYMBOL = /^(?:[\w.!?@#$¢£§]+|(?:\d+(?:\.\d*)?|\.\d+)[eE][+-]\d+)$/;

/** Matches a symbol at `lastIndex`. The sign of an exponent is part of it. */
export const SYMBOL_HERE = /(?:\d+(?:\.\d*)?|\.\d+)[eE][+-]\d+(?![\w.!?@#$¢£§])|[\w.!?@#$¢£§]+/y;

export function isSymbol(string: string): boolean {
  return SYMBOL.test(string);
}

/** A symbol that starts with a digit or a period stands for itself. */
export function isConstant(symbol: string): boolean {
  const first = symbol.charCodeAt(0);
  return first === 46 || (first >= 48 && first <= 57);
}

export function isVariableName(string: string): boolean {
  return isSymbol(string) && !isConstant(string);
}
