import type { Question } from '../../../../shared/host';

/** A host whose user gives these answers in turn, and then presses Esc. */
export function answering(...answers: string[]) {
  const asked: Question[] = [];
  const ask = async (question: Question) => {
    asked.push(question);
    const answer = answers.shift() ?? question.choices.at(-1)!;
    if (!question.choices.includes(answer)) throw new Error(`${answer} is not among ${question.choices.join()}`);
    return answer;
  };
  return { asked, ask };
}
