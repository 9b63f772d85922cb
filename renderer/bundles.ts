/** Loads a module that the build has kept out of the page's own script. `name` is its path in dist/. */
export function importBundle<Module>(name: string): Promise<Module> {
  return import(new URL(name, document.baseURI).href) as Promise<Module>;
}
