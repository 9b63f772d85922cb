import type { Awaitable } from './system';

/** Work that may have to wait. Unlike an async function, it runs straight through when it need not. */
export type Task<T = void> = Generator<Promise<unknown>, T, unknown>;

export function* wait<T>(answer: Awaitable<T>): Task<T> {
  return answer instanceof Promise ? ((yield answer) as T) : answer;
}

export function perform<T>(task: Task<T>): Awaitable<T> {
  const first = task.next();
  return first.done ? first.value : resume(task, first);
}

async function resume<T>(task: Task<T>, state: IteratorResult<Promise<unknown>, T>): Promise<T> {
  while (!state.done) {
    state = await state.value.then(
      (answer) => task.next(answer),
      (error: unknown) => task.throw(error),
    );
  }
  return state.value;
}
