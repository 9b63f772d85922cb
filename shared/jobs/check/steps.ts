// The steps of one job or one procedure, with their DD statements and the references between them.

import { excerpt } from '../../session/message';
import type { Findings } from './finding';
import { baseKeyword, callsProcedure } from './one-statement';
import { isVariable, subparameters } from './parameters';
import type { Statement } from './statements';
import { conditionTests } from './values';

const MOST_STEPS = 255;
/** The last two name procedure libraries, on systems with a common modification of JES2. */
const BEFORE_STEPS = new Set(['JOBLIB', 'JOBCAT', 'SYSCHK', 'PROCLIB', 'JOBPROC']);

interface Reference {
  readonly card: number;
  readonly step: string;
  /** A procedure, an INCLUDE group or a variable may have brought a step of that name. */
  readonly mayBeHidden: boolean;
}

export class Steps {
  private count = 0;
  private readonly names = new Set<string>();
  /** Whether each DD of the step goes to SYSOUT. */
  private dds = new Map<string, boolean>();
  private afterDd = false;
  private inCall = false;
  /** The cards of the IF statements that are open, and whether each has had its ELSE. */
  private readonly conditions: { readonly card: number; hasElse: boolean }[] = [];
  private readonly unresolved: Reference[] = [];
  private hasHiddenSteps: boolean;
  /** What comes before is not in the deck. */
  private followsUnseen: boolean;

  /** `kind`: a fragment has neither JOB nor PROC, as an INCLUDE group has not. */
  constructor(
    private readonly findings: Findings,
    kind: 'job' | 'procedure' | 'fragment',
    /** A scheduler will leave parts of the deck out, so a name may well stand twice. */
    private readonly hasAlternatives: boolean,
  ) {
    this.hasHiddenSteps = kind !== 'job';
    this.followsUnseen = kind === 'fragment';
  }

  /** Whether there is, or may be, a step. */
  get any(): boolean {
    return this.count > 0 || this.followsUnseen;
  }

  take(statement: Statement): void {
    const { operation } = statement;
    if (operation === 'EXEC') this.exec(statement);
    else if (operation === 'DD') this.dd(statement);
    else if (operation === 'IF') this.conditions.push({ card: statement.first, hasElse: false });
    else if (operation === 'ELSE' || operation === 'ENDIF') this.branch(statement);
    else if (operation === 'INCLUDE') this.takeUnseen();
  }

  /** Something has come that may be any statement. */
  takeUnseen(): void {
    this.hasHiddenSteps = this.followsUnseen = this.afterDd = true;
    this.dds = new Map();
  }

  finish(): void {
    for (const { card } of this.conditions) this.findings.error(card, 'IF has no ENDIF');
    for (const { card, step, mayBeHidden } of this.unresolved) {
      if (this.names.has(step)) this.findings.error(card, `The step ${step} comes later; only an earlier one will do`);
      else if (!mayBeHidden) this.findings.error(card, `No earlier step is named ${excerpt(step)}`);
    }
  }

  private exec(statement: Statement): void {
    const { name, first } = statement;
    if (++this.count === MOST_STEPS + 1) this.findings.error(first, `A job has ${MOST_STEPS} steps at most`);
    // The two sides of an IF may well have steps of one name.
    if (this.names.has(name) && this.conditions.length === 0 && !this.hasAlternatives && !isVariable(name))
      this.findings.warn(first, `An earlier step is also named ${name}`);
    [this.inCall, this.afterDd, this.dds] = [callsProcedure(statement), false, new Map<string, boolean>()];
    this.hasHiddenSteps ||= this.inCall || isVariable(name);
    for (const parameter of statement.parameters) {
      const tests = baseKeyword(parameter) === 'COND' ? conditionTests(parameter.value) : [];
      for (const [, , step] of tests) this.refer(parameter.card, step?.split('.')[0]);
    }
    this.referBack(statement);
    if (name !== '') this.names.add(name);
  }

  private dd(statement: Statement): void {
    const { name, first } = statement;
    if (name === '') {
      if (!this.afterDd && !(this.count === 0 && this.followsUnseen))
        this.findings.error(first, 'A DD without a name must follow another DD');
    } else if (!this.any && !BEFORE_STEPS.has(name)) this.findings.error(first, `DD ${name} comes before any EXEC`);
    else this.noteDd(statement);
    this.afterDd = true;
    this.referBack(statement);
  }

  /** A second SYSOUT of one name is common, and loses nothing. */
  private noteDd({ name, first, parameters }: Statement): void {
    const isSysout = parameters.some(({ keyword }) => keyword === 'SYSOUT');
    const isRepeat = this.dds.has(name) && !(isSysout && this.dds.get(name));
    // In a call, a name without a step's name belongs to the step that was last named.
    if (isRepeat && !this.hasAlternatives && !isVariable(name) && (!this.inCall || name.includes('.')))
      this.findings.warn(first, `This step already has a DD named ${name}`);
    this.dds.set(name, isSysout);
  }

  private referBack({ parameters }: Statement): void {
    for (const { value, card, keyword } of parameters) {
      if (keyword === 'PARM' || (this.inCall && !/^(DSN|DSNAME|DCB|VOL|VOLUME|REFDD)$/.test(keyword ?? ''))) continue;
      for (const part of subparameters(value)) this.refer(card, /^(?:REF=)?\*\.([^.]+)\./.exec(part)?.[1]);
    }
  }

  private refer(card: number, step: string | undefined): void {
    // A call may refer to the procedure's own steps, whatever the job's later steps are named.
    if (!step || isVariable(step) || this.names.has(step) || this.inCall) return;
    this.unresolved.push({ card, step, mayBeHidden: this.hasHiddenSteps });
  }

  private branch({ operation, first }: Statement): void {
    const open = this.conditions.at(-1);
    if (!open) this.findings.error(first, `${operation} has no IF`);
    else if (operation === 'ENDIF') this.conditions.pop();
    else if (open.hasElse) this.findings.error(first, 'This IF has had its ELSE');
    else open.hasElse = true;
  }
}
