// Findings as message lines, each under the line that it is about.

import type { EditSession } from '../../session/edit-session';
import { plural } from '../../session/message';
import { Flag, kindOf, newLine, type Line } from '../../text/line';
import type { Deck } from '../deck/deck';
import { MOST_FINDINGS, type Finding } from './finding';

const LABELS = { error: 'Error: ', warning: 'Warning: ' } as const;

export const isError = ({ severity }: Finding): boolean => severity === 'error';

/** Replaces those of the last check, and leaves other message lines alone. `deck` is then out of date. */
export async function showFindings(edit: EditSession, deck: Deck, findings: readonly Finding[]): Promise<void> {
  const under = new Map<number, Line[]>();
  for (const { card, severity, text } of findings) {
    const index = deck.indexOf(card);
    const place = deck.isIncluded(card) ? `${deck.placeOf(card)}: ` : '';
    under.set(index, [...(under.get(index) ?? []), newLine(LABELS[severity] + place + text, 'message')]);
  }
  if (under.size === 0 && !edit.lines.has(Flag.special)) return;
  await edit.buffer.edit(edit.buffer.body, (line) => {
    const messages = under.get(line.index);
    if (messages) {
      line.flags &= ~Flag.excluded;
      line.insertAfter(messages);
    } else if (kindOf(line.flags) === 'message' && Object.values(LABELS).some((label) => line.text.startsWith(label)))
      line.remove();
  });
}

/** The counts, and the first of the worst. */
export function summaryOf(deck: Deck, findings: readonly Finding[]): string {
  const errors = findings.filter(isError);
  const counts = [
    ...(errors.length > 0 ? [plural(errors.length, 'error')] : []),
    ...(findings.length > errors.length ? [plural(findings.length - errors.length, 'warning')] : []),
  ];
  const { card, text } = leading(findings);
  const more = findings.length === MOST_FINDINGS ? ', where the check stopped' : '';
  return `${counts.join(' and ')}${more}. ${deck.placeOf(card)}: ${text}`;
}

function leading(findings: readonly Finding[]): Finding {
  const worst = findings.some(isError) ? findings.filter(isError) : findings;
  return worst.reduce((a, b) => (b.card < a.card ? b : a));
}

/** Puts the cursor on the line that the summary names. */
export function goToFinding({ view, lines }: EditSession, deck: Deck, findings: readonly Finding[]): void {
  const line = lines.indexOfNumber(deck.numberOf(leading(findings).card));
  view.jumpTo({ area: 'text', line, column: 1 });
}
