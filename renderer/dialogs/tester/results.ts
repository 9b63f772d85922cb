import type { SampleResult, TrialOutcome } from '../../../shared/help/trial';
import { element } from '../../element';

const MOST_MARKS = 500;

function marked({ sample, matches = [] }: SampleResult): (Node | string)[] {
  let copied = 0;
  const parts = matches.slice(0, MOST_MARKS).flatMap(({ start, end }) => {
    const before = sample.slice(copied, start);
    copied = end;
    return [before, element('mark', {}, sample.slice(start, end))];
  });
  return [...parts, sample.slice(copied)];
}

function resultItem(found: SampleResult): Node {
  const { result, remark, error } = found;
  const texts = element('div', {}, element('samp', {}, ...marked(found)));
  if (result !== undefined) texts.append(' → ', element('samp', { class: 'result' }, result));
  return element('li', {}, texts, element('span', { class: error ? 'fault' : 'hint' }, error ?? remark ?? ''));
}

export function outcomeView(outcome: TrialOutcome): Node {
  if ('error' in outcome) return element('p', { class: 'fault' }, outcome.error);
  return element('ul', {}, ...outcome.results.map(resultItem));
}
