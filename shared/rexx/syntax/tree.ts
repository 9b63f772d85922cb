import type { RexxError } from '../errors';

export interface Clause {
  readonly line: number;
  readonly text: string;
}

export interface Invocation {
  readonly name: string;
  /** A quoted name passes over labels. */
  readonly quoted: boolean;
  readonly args: readonly (Expression | undefined)[];
}

/** Stands where the program could not be read, and raises its error when it is reached. */
export interface Invalid {
  readonly kind: 'invalid';
  readonly error: RexxError;
}

export const RESERVED = ['.RC', '.RS', '.RESULT', '.SIGL'] as const;

export type Expression =
  | { readonly kind: 'literal'; readonly value: string }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'reserved'; readonly name: (typeof RESERVED)[number] }
  | { readonly kind: 'prefix'; readonly operator: string; readonly operand: Expression }
  | { readonly kind: 'binary'; readonly operator: string; readonly left: Expression; readonly right: Expression }
  | ({ readonly kind: 'call' } & Invocation)
  | Invalid;

export interface Pattern {
  readonly kind: 'string' | '=' | '+' | '-';
  readonly value: Expression;
}

/** The variables (or periods) before a pattern. The last section of a template has no pattern. */
export interface Section {
  readonly targets: readonly string[];
  readonly pattern: Pattern | undefined;
}

export type Template = readonly Section[];

export interface Parse {
  readonly kind: 'parse';
  readonly fold: 'UPPER' | 'LOWER' | undefined;
  readonly from: 'ARG' | 'PULL' | 'LINEIN' | 'EXTERNAL' | 'NUMERIC' | 'SOURCE' | 'VERSION' | Expression;
  readonly templates: readonly Template[];
}

/** `indirect` is `(name)`, whose value lists more names. */
export interface ListedName {
  readonly name: string;
  readonly indirect: boolean;
}

export interface Resource {
  readonly kind: 'STREAM' | 'STEM' | 'LIFO' | 'FIFO';
  readonly name: string;
  /** The name is that of a variable which holds the stream's name. */
  readonly indirect: boolean;
  readonly append: boolean;
}

export type Connection = Partial<Record<'INPUT' | 'OUTPUT' | 'ERROR', Resource | undefined>>;

export interface Address {
  readonly kind: 'address';
  readonly environment: Expression | undefined;
  readonly command: Expression | undefined;
  readonly connection: Connection | undefined;
}

export type ConditionName = 'ERROR' | 'FAILURE' | 'HALT' | 'NOTREADY' | 'NOVALUE' | 'SYNTAX' | 'LOSTDIGITS';

export interface Repetition {
  readonly kind: 'repetition';
  readonly control: { readonly name: string; readonly start: Expression } | undefined;
  /** In the order written, which is the order of evaluation. COUNT is that of `DO n`. */
  readonly bounds: readonly { readonly keyword: 'TO' | 'BY' | 'FOR' | 'COUNT'; readonly value: Expression }[];
  readonly whileTest: Expression | undefined;
  readonly untilTest: Expression | undefined;
}

export type Instruction =
  | { readonly kind: 'assign'; readonly name: string; readonly value: Expression }
  | {
      readonly kind: 'command' | 'say' | 'push' | 'queue' | 'interpret' | 'options' | 'trace' | 'signal';
      readonly value: Expression;
    }
  | { readonly kind: 'exit' | 'return' | 'digits' | 'fuzz' | 'form'; readonly value: Expression | undefined }
  | ({ readonly kind: 'call' } & Invocation)
  | { readonly kind: 'callVariable'; readonly name: string; readonly args: Invocation['args'] }
  | {
      readonly kind: 'trap';
      readonly instruction: 'CALL' | 'SIGNAL';
      readonly condition: ConditionName;
      /** Undefined turns the trap off. */
      readonly label: string | undefined;
    }
  | { readonly kind: 'drop' | 'procedure' | 'upper'; readonly names: readonly ListedName[] }
  | { readonly kind: 'leave' | 'iterate'; readonly name: string | undefined }
  | { readonly kind: 'label'; readonly name: string }
  | { readonly kind: 'nop' }
  | Address
  | Parse
  | Invalid;

/** An END, or the place where one is missing. */
export interface Ending {
  readonly clause: Clause;
  readonly error: RexxError | undefined;
}

export interface Branch {
  readonly kind: 'if' | 'when';
  readonly test: Expression;
  readonly whenTrue: readonly Statement[];
  readonly whenFalse: readonly Statement[];
}

export interface Group {
  readonly kind: 'do';
  readonly repetition: Repetition | Invalid | undefined;
  readonly body: readonly Statement[];
  readonly end: Ending;
}

export interface Select {
  readonly kind: 'select';
  /** The WHENs, then what OTHERWISE runs. */
  readonly body: readonly Statement[];
  readonly end: Ending;
}

export type Statement = (Instruction | Branch | Group | Select) & { readonly clause: Clause };
