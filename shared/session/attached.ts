/**
 * State that one module keeps for each session or workspace, such as the last search. It is made on first use and goes
 * when its owner does, so the owner need not know of it.
 */
export function attached<Owner extends object, State>(make: (owner: Owner) => State): (owner: Owner) => State {
  const states = new WeakMap<Owner, State>();
  return (owner) => {
    if (!states.has(owner)) states.set(owner, make(owner));
    return states.get(owner) as State;
  };
}
