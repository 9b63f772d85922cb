// The mistakes in JCL that can be found without a system.

import { OPERATIONS } from '../../colour/languages/jcl-words';
import type { Pace } from '../../text/buffer';
import { Findings, type Finding } from './finding';
import { checkStatement, operationFault } from './one-statement';
import { isVariable } from './parameters';
import { StatementReader, type Statement } from './statements';
import { Steps } from './steps';
import { NOT_IN_MVS_38 } from './vocabulary';

export interface JclOptions {
  /** The deck is about to be sent, so it can't be a procedure or an INCLUDE group. */
  readonly mustBeJob: boolean;
  readonly mvs38: boolean;
}

const STARTS_JOB = new Set(['JOB', 'JOBGROUP']);
/** How Control-M, CA 7, OPC and ISPF's skeletons start a part that may be left out. */
const CONDITIONAL = /%%IF |^#[JX][IO],|OPC +BEGIN|^\)SEL /;

class DeckCheck {
  private job: Statement | undefined;
  private steps: Steps;
  private procedure: { readonly statement: Statement; readonly steps: Steps } | undefined;
  /** The first statement, if no JOB came before it. */
  private stray: Statement | undefined;
  private hasLooseStep = false;
  /** After a null statement JES passes over everything up to the next job. */
  private ended: 'no' | 'yes' | 'reported' = 'no';

  constructor(
    private readonly findings: Findings,
    private readonly options: JclOptions,
    private readonly hasAlternatives: boolean,
  ) {
    this.steps = new Steps(findings, 'fragment', hasAlternatives);
  }

  take(statement: Statement): void {
    const { name, operation, first } = statement;
    if (STARTS_JOB.has(operation)) this.startJob(statement);
    else if (name === '' && operation === '') return void (this.ended = this.ended === 'no' ? 'yes' : this.ended);
    else if (this.ended !== 'no') return this.passOver(first);
    else if (!this.job) this.stray ??= statement;
    const fault = operationFault(statement);
    if (fault) this.findings.error(first, fault);
    else checkStatement(statement, this.findings);
    if (this.options.mvs38 && NOT_IN_MVS_38.has(operation)) this.findings.error(first, `MVS 3.8 has no ${operation}`);
    this.place(statement, fault !== undefined || !OPERATIONS.has(operation));
  }

  finish(): void {
    const { job, stray, findings, options } = this;
    this.endJob();
    if (job) return;
    if (options.mustBeJob) findings.error(stray?.first ?? 0, 'A job must start with a JOB statement');
    else if (stray && this.hasLooseStep) findings.warn(stray.first, 'There is neither a JOB nor a PROC statement');
  }

  private passOver(card: number): void {
    if (this.ended === 'yes') this.findings.warn(card, 'A bare // has ended the job, so nothing from here on runs');
    this.ended = 'reported';
  }

  private place(statement: Statement, isUnknown: boolean): void {
    const { operation, name, first } = statement;
    const steps = this.procedure?.steps ?? this.steps;
    this.hasLooseStep ||= operation === 'EXEC' && !this.procedure;
    if (operation === 'PROC') {
      this.endProcedure(true);
      this.procedure = { statement, steps: new Steps(this.findings, 'procedure', this.hasAlternatives) };
    } else if (operation === 'PEND') {
      if (!this.procedure && this.job) this.findings.error(first, 'PEND has no PROC');
      this.endProcedure(false);
    } else if (isUnknown || operation === 'XMIT' || (operation === '' && isVariable(name))) steps.takeUnseen();
    else steps.take(statement);
  }

  private startJob(statement: Statement): void {
    if (this.stray && !this.job) this.findings.error(this.stray.first, 'A job must start with its JOB statement');
    this.endJob();
    [this.job, this.steps, this.ended] = [statement, new Steps(this.findings, 'job', this.hasAlternatives), 'no'];
  }

  private endJob(): void {
    const { job, steps, procedure } = this;
    // A cataloged procedure needs no PEND.
    this.endProcedure(job !== undefined);
    steps.finish();
    if (job?.operation === 'JOB' && !steps.any && !procedure) this.findings.error(job.first, 'The job has no EXEC');
  }

  private endProcedure(lacksEnd: boolean): void {
    if (this.procedure && lacksEnd) this.findings.error(this.procedure.statement.first, 'PROC has no PEND');
    this.procedure?.steps.finish();
    this.procedure = undefined;
  }
}

/** A command's target may be given any text, and a card reader another system's decks. */
export function looksLikeJcl(cards: readonly string[]): boolean {
  const head = cards.slice(0, 1000);
  const first = head.find((card) => card.trim() !== '') ?? '';
  return /^\/[/*]/.test(first) && head.some((card) => /^\/\/[^ *]* +(JOB|EXEC)( |$)/.test(card));
}

export async function checkJcl(cards: readonly string[], options: JclOptions, pace: Pace): Promise<Finding[]> {
  const findings = new Findings();
  const check = new DeckCheck(
    findings,
    options,
    cards.some((card) => CONDITIONAL.test(card.slice(0, 80))),
  );
  for (const statement of new StatementReader(cards, findings)) {
    check.take(statement);
    const pause = pace(statement.first / cards.length);
    if (pause) await pause;
  }
  check.finish();
  return findings.all;
}
