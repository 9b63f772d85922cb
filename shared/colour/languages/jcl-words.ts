// JCL's operations, from MVS 3.8 to z/OS.

import { wordSet } from '../scanner';

export const WITH_OPERANDS = wordSet(`
  JOB EXEC DD PROC SET INCLUDE JCLLIB OUTPUT EXPORT CNTL XMIT COMMAND SCHEDULE NOTIFY PRINTDEV
  JOBGROUP GJOB JOBSET SJOB BEFORE AFTER CONCURRENT`);

/** What follows these is a comment or, after IF, an expression. */
export const WITHOUT_OPERANDS = wordSet('IF ELSE ENDIF PEND ENDCNTL ENDGROUP ENDSET');

export const OPERATIONS: ReadonlySet<string> = new Set([...WITH_OPERANDS, ...WITHOUT_OPERANDS]);
