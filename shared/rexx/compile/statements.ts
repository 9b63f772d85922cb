import { asRexxError } from '../errors';
import type { Place } from '../runtime/frame';
import type { Branch, Clause, Ending, Group, Select, Statement } from '../syntax/tree';
import type { Emitter, Target } from './emitter';
import { compileResult } from './expressions';
import { compileInstruction } from './instructions';
import { compileLoop } from './loops';
import { truth } from './operations';

/** `selectEnd` is where a WHEN among the statements goes once it has run. */
export function compileStatements(emitter: Emitter, statements: readonly Statement[], selectEnd?: Target): void {
  for (const statement of statements) {
    emitter.begin(statement.clause, startOf(statement));
    if (statement.kind === 'do') compileGroup(emitter, statement);
    else if (statement.kind === 'select') compileSelect(emitter, statement);
    else if ('test' in statement) compileBranch(emitter, statement, selectEnd);
    else {
      try {
        compileInstruction(emitter, statement);
      } catch (tooDeep) {
        compileInstruction(emitter, { kind: 'invalid', error: asRexxError(tooDeep) });
      }
    }
  }
}

function startOf(statement: Statement): Place['starts'] {
  if (statement.kind === 'label' || statement.kind === 'command') return statement.kind;
  return statement.kind === 'address' && statement.command ? 'command' : 'clause';
}

function compileNested(emitter: Emitter, statements: readonly Statement[], selectEnd?: Target): void {
  emitter.depth++;
  compileStatements(emitter, statements, selectEnd);
  emitter.depth--;
}

function compileBranch(emitter: Emitter, { kind, test, whenTrue, whenFalse }: Branch, selectEnd?: Target): void {
  const evaluate = compileResult(emitter, test);
  const subcode = kind === 'if' ? 1 : 2;
  const otherwise = { at: 0 };
  const end = { at: 0 };
  emitter.emit((frame) => {
    if (!truth(evaluate(frame), subcode)) frame.next = otherwise.at;
  });
  compileNested(emitter, whenTrue);
  if (kind === 'when') emitter.jump(selectEnd!);
  else if (whenFalse.length > 0) emitter.jump(end);
  otherwise.at = emitter.here;
  compileNested(emitter, whenFalse);
  end.at = emitter.here;
}

function compileEnding(emitter: Emitter, { clause, error }: Ending): void {
  emitter.begin(clause, 'clause');
  compileInstruction(emitter, error ? { kind: 'invalid', error } : { kind: 'nop' });
}

function compileGroup(emitter: Emitter, { clause, repetition, body, end }: Group & { clause: Clause }): void {
  if (repetition?.kind === 'repetition') {
    return compileLoop(emitter, clause, repetition, end, () => compileNested(emitter, body));
  }
  compileInstruction(emitter, repetition ?? { kind: 'nop' });
  compileNested(emitter, body);
  compileEnding(emitter, end);
}

function compileSelect(emitter: Emitter, { body, end }: Select): void {
  const target = { at: 0 };
  compileInstruction(emitter, { kind: 'nop' });
  compileNested(emitter, body, target);
  target.at = emitter.here;
  compileEnding(emitter, end);
}
