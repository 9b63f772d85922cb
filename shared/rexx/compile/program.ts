import { asRexxError, rexxError } from '../errors';
import { endInterpret, programFrame, returnFrom } from '../runtime/control';
import type { Program, Step, Unit } from '../runtime/frame';
import { Slots } from '../runtime/variables';
import { parseProgram } from '../syntax/parser';
import { programText, sourceLines } from '../syntax/source-lines';
import type { Statement } from '../syntax/tree';
import type { Source } from '../system';
import { Emitter } from './emitter';
import { compileStatements } from './statements';

const REMEMBERED_STRINGS = 500;

const endOfProgram: Step = (frame) => returnFrom(programFrame(frame), undefined);

export function compileProgram(source: Source): Program {
  const lines = sourceLines(source.text);
  const slots = new Slots();
  const strings = new Map<string, Unit>();
  let routines: ReadonlySet<string> = new Set();

  function compileUnit(statements: readonly Statement[], last: Step): Unit {
    const emitAll = (traced: boolean): Emitter => {
      const emitter = new Emitter(slots, routines, traced);
      compileStatements(emitter, statements);
      emitter.begin({ line: Math.max(1, lines.length), text: '' }, 'clause');
      emitter.emit(last);
      return emitter;
    };
    const { steps, places, labels } = emitAll(false);
    let traced: Step[] | undefined;
    return { steps, places, labels, tracedSteps: () => (traced ??= emitAll(true).steps) };
  }

  function compileMain(): Unit {
    try {
      const { statements, labels } = parseProgram(programText(lines));
      routines = labels;
      return compileUnit(statements, endOfProgram);
    } catch (tooDeep) {
      return compileUnit(
        [{ kind: 'invalid', error: asRexxError(tooDeep), clause: { line: 1, text: '' } }],
        endOfProgram,
      );
    }
  }

  function compileString(code: string): Unit {
    let unit = strings.get(code);
    if (unit) return unit;
    const { statements, labels } = parseProgram(code);
    for (const label of labels) throw rexxError(47, 1, label);
    if (strings.size >= REMEMBERED_STRINGS) strings.clear();
    strings.set(code, (unit = compileUnit(statements, endInterpret)));
    return unit;
  }

  return { source, lines, slots, unit: compileMain(), compileString };
}
