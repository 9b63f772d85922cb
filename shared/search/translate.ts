import {
  type Conditional,
  type Group,
  type GroupKey,
  type Look,
  partsOf,
  type Pattern,
  quantifierSource,
  type Reference,
} from './pattern';
import { PatternError } from './spec';

/** Subpattern calls are written out in full, so a short pattern can ask for a huge one. */
const MOST_PARTS = 100_000;

interface Translation {
  /** For a RegExp with the `u` flag. */
  readonly source: string;
  /** The names of the empty groups that stand for `\K`. */
  readonly keeps: readonly string[];
}

function canBeEmpty(pattern: Pattern): boolean {
  if (pattern.type === 'sequence') return pattern.items.every(canBeEmpty);
  if (pattern.type === 'choice') return pattern.items.some(canBeEmpty);
  if (pattern.type === 'repeat') return pattern.min === 0 || canBeEmpty(pattern.body);
  if (pattern.type === 'group' || pattern.type === 'atomic') return canBeEmpty(pattern.body);
  return pattern.type !== 'character';
}

/** Whether a match may pass through the pattern and miss some of what is in it. */
function hasOptionalParts(pattern: Pattern): boolean {
  return (
    pattern.type === 'choice' || pattern.type === 'conditional' || (pattern.type === 'repeat' && pattern.min === 0)
  );
}

class Translator {
  readonly keeps: string[] = [];
  private readonly groups: readonly Group[];
  /** The parts being written out a second time, outermost first. The groups in each need names of their own. */
  private readonly copies: { readonly original: Pattern; readonly suffix: string }[] = [];
  private names = 0;
  private parts = 0;
  private backward = false;

  constructor(private readonly whole: Pattern) {
    this.groups = partsOf(whole).filter((part) => part.type === 'group');
  }

  source(pattern: Pattern): string {
    if (++this.parts > MOST_PARTS) throw new PatternError('The search string is too large');
    switch (pattern.type) {
      case 'character':
      case 'assertion':
        return pattern.source;
      case 'sequence':
        return pattern.items.map((item) => this.source(item)).join('');
      case 'choice':
        return `(?:${pattern.items.map((item) => this.source(item)).join('|')})`;
      case 'repeat':
        return `(?:${this.source(pattern.body)})${quantifierSource(pattern)}`;
      case 'group':
        return `(?<${this.nameOf(pattern)}>${this.source(pattern.body)})`;
      case 'atomic':
        return this.atomic(pattern.body);
      case 'look':
        return this.look(pattern);
      case 'keep':
        this.keeps.push(`keep${this.keeps.length}`);
        return `(?<${this.keeps.at(-1)}>)`;
      case 'backreference':
        return this.backreference(pattern);
      case 'call':
        return this.call(pattern);
      case 'conditional':
        return this.conditional(pattern);
    }
  }

  private nameOf(group: Group): string {
    const copy = this.copies.findLast(({ original }) => partsOf(original).includes(group));
    return `group${this.groups.indexOf(group)}${copy?.suffix ?? ''}`;
  }

  private copy(original: Pattern, write: () => string): string {
    this.copies.push({ original, suffix: `_${this.names++}` });
    const source = write();
    this.copies.pop();
    return source;
  }

  private groupsFor(key: GroupKey): [Group, ...Group[]] {
    const [first, ...others] = this.groups.filter(({ number, name }) => key === number || key === name);
    if (!first) throw new PatternError(`The regular expression refers to group ${key}, which it does not have`);
    return [first, ...others];
  }

  /** Of several groups with one key, those that took no part match as empty. */
  private capturedText(key: GroupKey): string {
    const references = this.groupsFor(key).map((group) => `\\k<${this.nameOf(group)}>`);
    return references.join('');
  }

  /** At the end of the line a back-reference matches only if its group took no part. This costs a pass to there. */
  private tookPart(key: GroupKey): string {
    return `(?![^]*$${this.capturedText(key)})`;
  }

  /** A reference to a group that took no part fails in PCRE, where JavaScript matches it as empty. */
  private backreference(reference: Reference): string {
    const groups = this.groupsFor(reference.group);
    const inOrder = partsOf(this.whole);
    if (inOrder.indexOf(reference) < inOrder.indexOf(groups[0]) + partsOf(groups[0]).length) {
      throw new PatternError(`A back-reference to group ${reference.group} is supported only after that group`);
    }
    const optional = inOrder.filter(hasOptionalParts).map(partsOf);
    const mayBeUnset = optional.some((parts) => parts.includes(groups[0]) && !parts.includes(reference));
    const guard = mayBeUnset && !groups.some(canBeEmpty) ? this.tookPart(reference.group) : '';
    return this.capturedText(reference.group) + guard;
  }

  /** JavaScript never backtracks into a lookaround, and it matches a lookbehind from right to left. */
  private atomic(body: Pattern): string {
    const name = `atomic${this.names++}`;
    const capture = `(?<${name}>${this.source(body)})`;
    return this.backward ? `\\k<${name}>(?<=${capture})` : `(?=${capture})\\k<${name}>`;
  }

  private look({ behind, negated, body }: Look): string {
    const outer = this.backward;
    this.backward = behind;
    const source = `(?${behind ? '<' : ''}${negated ? '!' : '='}${this.source(body)})`;
    this.backward = outer;
    return source;
  }

  private call({ group: key }: Reference): string {
    const body = key === 0 ? undefined : this.groupsFor(key)[0].body;
    if (!body || this.copies.some(({ original }) => original === body)) {
      throw new PatternError('Recursive regular expressions are not supported');
    }
    return this.copy(body, () => this.atomic(body));
  }

  private conditional({ condition, yes, no }: Conditional): string {
    const holds = this.holds(condition);
    const again = typeof condition === 'object' ? this.copy(condition, () => this.look(condition)) : holds;
    return `(?:${holds}${this.source(yes)}|(?!${again})${this.source(no)})`;
  }

  private holds(condition: Look | GroupKey): string {
    if (typeof condition === 'object') return this.look(condition);
    if (this.groupsFor(condition).some(canBeEmpty)) {
      throw new PatternError(`A condition on group ${condition}, which can match nothing, is not supported`);
    }
    return this.tookPart(condition);
  }
}

export function translate(pattern: Pattern): Translation {
  const translator = new Translator(pattern);
  return { source: translator.source(pattern), keeps: translator.keeps };
}
