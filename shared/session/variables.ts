import * as z from 'zod/mini';
import { attached } from './attached';
import { Stored } from './stored';
import type { Workspace } from './workspace';

export interface Variable {
  /** In the letter case that it was set in. */
  readonly name: string;
  /** The current value, then those that PUSH has put by, the latest first. */
  readonly values: readonly string[];
}

/** The source of a RegExp with the `u` flag. */
export const VARIABLE_NAME = String.raw`\p{L}[\p{L}\d_.]*`;

/** Each variable is a field of its own, under its name in upper case, so that two editors can each set theirs. */
type Fields = Record<string, Variable | undefined>;

const variable = z.object({ name: z.string(), values: z.array(z.string()).check(z.minLength(1)) });
const FORMAT = { version: 1, schema: z.record(z.string(), z.optional(variable)) };

/** The SET variables. Letter case does not tell their names apart. */
class Variables {
  private stored: Stored<Fields> | undefined;

  constructor(private readonly workspace: Workspace) {}

  async load(): Promise<Stored<Fields>> {
    return (this.stored ??= await Stored.open<Fields>(this.workspace.storage, ['variables.json'], FORMAT));
  }

  get all(): Variable[] {
    return Object.values(this.stored?.value ?? {}).filter((known) => known !== undefined);
  }

  valuesOf(name: string): readonly string[] {
    return this.stored?.value[name.toUpperCase()]?.values ?? [];
  }

  get(name: string): string | undefined {
    return this.valuesOf(name)[0];
  }

  /** With no values, the variable is removed. */
  async assign(name: string, values: readonly string[]): Promise<void> {
    const stored = await this.load();
    await stored.change({ [name.toUpperCase()]: values.length > 0 ? { name, values } : undefined });
  }

  async replaceAll(variables: readonly Variable[]): Promise<void> {
    const stored = await this.load();
    await stored.replace(Object.fromEntries(variables.map((known) => [known.name.toUpperCase(), known])));
  }
}

export const variablesOf = attached((workspace: Workspace) => new Variables(workspace));
