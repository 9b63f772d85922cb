import {
  anyNumberOf,
  assertion,
  type GroupKey,
  LINE_END,
  LINE_START,
  literal,
  type Look,
  noneOf,
  NOTHING,
  oneOf,
  type Pattern,
  sequence,
} from '../pattern';
import { PatternError } from '../spec';
import { posixMembers, readCharacterType, readClass, readEscapedCharacter, readQuoted } from './classes';
import { endAnchor, lineBreak, notNewline, startAnchor } from './line-breaks';
import { initialOptions, type Options, withOptionLetters } from './options';
import { Reader } from './reader';

/** PCRE's own limits. */
const DEEPEST_NESTING = 250;
const LARGEST_COUNT = 65_535;

const QUANTIFIER = /[*+?]|\{(\d+(?:,\d*)?)\}/y;
const SHORT_QUANTIFIERS: Readonly<Record<string, string>> = { '*': '0,', '+': '1,', '?': '0,1' };
const GROUP_NAME = /\?P?<([A-Za-z_]\w*)>|\?'([A-Za-z_]\w*)'/y;
const GROUP_CALL = /\?(?:(R|[+-]?\d+)|(?:&|P>)(\w+))\)/y;
const ESCAPED_CALL = /g<([+-]?\w+)>|g'([+-]?\w+)'/y;
const ESCAPED_REFERENCE = /g(-?\d+)|[gk]\{(-?\w+)\}|k<(\w+)>|k'(\w+)'/y;
const GROUP_CONDITION = /(?:<(\w+)>|'(\w+)'|([+-]?[\w&]+))\)/y;

/** `\X`: a character with its marks, skin tones and joined emoji, or the two letters of a flag. */
const GRAPHEME = ((): Pattern => {
  const flagLetter = oneOf('\\p{RI}');
  const joined = sequence([oneOf('\\u200d'), oneOf('\\p{Extended_Pictographic}')]);
  const base: Pattern = { type: 'choice', items: [sequence([flagLetter, flagLetter]), noneOf('')] };
  const extension: Pattern = { type: 'choice', items: [joined, oneOf('\\p{M}\\p{Emoji_Modifier}\\u200c\\u200d')] };
  return { type: 'atomic', body: sequence([base, anyNumberOf(extension)]) };
})();

interface ParsedRegex {
  readonly pattern: Pattern;
  readonly needsCaseFlag: boolean;
  readonly sticky: boolean;
}

function choice(items: Pattern[]): Pattern {
  return items.length > 1 ? { type: 'choice', items } : (items[0] ?? NOTHING);
}

class Parser {
  private readonly reader: Reader;
  private options: Options;
  private groups = 0;
  private depth = 0;
  private readonly groupNumbers = new Map<string, number>();
  private hasExactCase = false;
  private hasCaseBlindReference = false;

  constructor(source: string, ignoreCase: boolean) {
    this.reader = new Reader(source);
    this.options = initialOptions(this.reader, ignoreCase);
  }

  parse(): ParsedRegex {
    const sticky = this.reader.skip('\\G');
    const branches = this.branches();
    if (this.reader.skip(')')) this.reader.fail('A ) has no opening (');
    if (sticky && branches.length > 1) this.misplacedSearchStart();
    if (this.hasCaseBlindReference && this.hasExactCase) {
      throw new PatternError('A back-reference can ignore case only if the whole regular expression does');
    }
    return { pattern: choice(branches), needsCaseFlag: this.hasCaseBlindReference, sticky };
  }

  private misplacedSearchStart(): never {
    throw new PatternError('\\G is supported only at the start of a regular expression, before all alternatives');
  }

  /** With `sharedNumbers`, as in `(?|..)`, each branch numbers its groups from the same start. */
  private branches(sharedNumbers = false): Pattern[] {
    const branches: Pattern[] = [];
    const groupsBefore = this.groups;
    let mostGroups = groupsBefore;
    do {
      if (sharedNumbers) this.groups = groupsBefore;
      branches.push(this.branch());
      mostGroups = Math.max(mostGroups, this.groups);
    } while (this.reader.skip('|'));
    this.groups = mostGroups;
    return branches;
  }

  private branch(): Pattern {
    const { reader } = this;
    const items: Pattern[] = [];
    for (this.skipIgnored(); !reader.atEnd && !reader.sees('|') && !reader.sees(')'); this.skipIgnored()) {
      const letters = reader.take(/\(\?(?![RC]\))([a-zA-Z-]*)\)/y);
      if (letters !== undefined) {
        this.options = withOptionLetters(reader, this.options, letters);
        continue;
      }
      const atoms = reader.skip('\\Q') ? readQuoted(reader).map((quoted) => this.literal(quoted)) : [this.atom()];
      const last = atoms.pop();
      for (const atom of atoms) items.push(atom);
      if (last) items.push(this.quantified(last));
    }
    return sequence(items);
  }

  private skipIgnored(): void {
    const { reader } = this;
    while (reader.take(/\(\?#[^)]*\)|\\E|\\Q\\E/y) || (this.options.extended && reader.take(/[ \t-\r]+|#[^\n]*/y)));
  }

  private quantified(body: Pattern): Pattern {
    this.skipIgnored();
    const written = this.reader.take(QUANTIFIER);
    if (written === undefined) return body;
    const [least, most = least] = (SHORT_QUANTIFIERS[written] ?? written).split(',');
    const min = Number(least);
    const max = most === '' ? Infinity : Number(most);
    if (Math.max(min, Number(most)) > LARGEST_COUNT) this.reader.fail(`A count can't exceed ${LARGEST_COUNT}`);
    if (min > max) this.reader.fail(`The counts in {${written}} must ascend`);
    if (this.reader.skip('+')) return { type: 'atomic', body: { type: 'repeat', body, min, max, lazy: false } };
    return { type: 'repeat', body, min, max, lazy: this.reader.skip('?') !== this.options.ungreedy };
  }

  private atom(): Pattern {
    const { reader, options } = this;
    if (reader.take(QUANTIFIER)) reader.fail('A quantifier has nothing to repeat');
    if (reader.skip('(')) return this.parenthesised();
    if (reader.skip('\\')) return this.escape();
    if (reader.skip('.')) return options.dotAll ? noneOf('') : notNewline(options.newline);
    if (reader.skip('^')) return startAnchor(options.newline, options.multiline);
    if (reader.skip('$')) return endAnchor(options.newline, options.multiline);
    if (!reader.skip('[')) return this.literal(reader.character('Something is missing'));
    const members = readClass(reader, options);
    this.hasExactCase ||= !options.ignoreCase;
    return members;
  }

  private literal(character: string): Pattern {
    this.hasExactCase ||= !this.options.ignoreCase && /\p{Cased}/u.test(character);
    return literal(character, this.options.ignoreCase);
  }

  private escape(): Pattern {
    const { reader, options } = this;
    const called = reader.take(ESCAPED_CALL);
    if (called) return { type: 'call', group: this.groupKey(called) };
    const referred = reader.take(ESCAPED_REFERENCE) ?? this.referenceNumber();
    if (referred) return this.backreference(referred);
    const letter = reader.take(/[AbBCGKNRXzZ]/y);
    if (letter) return this.letterEscape(letter);
    return readCharacterType(reader, options) ?? this.literal(readEscapedCharacter(reader));
  }

  /** `\1` to `\7` always refer to a group. A higher number does only if that many have opened; else it is a character. */
  private referenceNumber(): string | undefined {
    const digits = this.reader.peek(/[1-9]\d*/y);
    if (digits === undefined || Number(digits) > Math.max(7, this.groups)) return undefined;
    this.reader.skip(digits);
    return digits;
  }

  private letterEscape(letter: string): Pattern {
    const { newline, lineBreaks } = this.options;
    if (letter === 'G') this.misplacedSearchStart();
    const meanings: Record<string, Pattern> = {
      A: LINE_START,
      Z: endAnchor(newline, false),
      z: LINE_END,
      C: noneOf(''),
      N: notNewline(newline),
      R: lineBreak(lineBreaks),
      X: GRAPHEME,
      K: { type: 'keep' },
    };
    return meanings[letter] ?? this.wordBoundary(letter);
  }

  private wordBoundary(letter: string): Pattern {
    if (!this.options.unicode) return assertion(`\\${letter}`, `\\${letter}`);
    const word = `[${posixMembers(this.reader, 'word', this.options)}]`;
    return assertion(`(?${letter === 'b' ? '=' : '!'}(?<=${word})(?!${word})|(?<!${word})(?=${word}))`);
  }

  private backreference(written: string): Pattern {
    if (this.options.ignoreCase) this.hasCaseBlindReference = true;
    else this.hasExactCase = true;
    return { type: 'backreference', group: this.groupKey(written) };
  }

  private groupKey(written: string): GroupKey {
    if (!/^[+-]?\d+$/.test(written)) return written;
    const number = Number(written);
    if (written.startsWith('+')) return this.groups + number;
    if (!written.startsWith('-')) return number;
    return -number > this.groups ? this.reader.fail(`There is no group ${written}`) : this.groups + number + 1;
  }

  /** After `(`. */
  private parenthesised(): Pattern {
    const { reader } = this;
    if (reader.take(/\*(?:FAIL|F)\)/y)) return assertion('(?!)');
    // Marks and callouts report to a calling program, and have no effect on what matches.
    if (reader.take(/\*(?:MARK)?:[^)]+\)|\?C\d*\)/y)) return NOTHING;
    const verb = reader.take(/\*[A-Z][^)]*\)/y);
    if (verb) reader.fail(`(${verb} is not supported`);
    const called = reader.take(GROUP_CALL);
    if (called) return { type: 'call', group: called === 'R' ? 0 : this.groupKey(called) };
    const referred = reader.take(/\?P=(\w+)\)/y);
    if (referred) return this.backreference(referred);
    if (reader.skip('?(')) return this.conditional();
    return this.look() ?? this.group();
  }

  private group(): Pattern {
    const { reader } = this;
    if (reader.skip('?>')) return { type: 'atomic', body: choice(this.enclosed()) };
    if (reader.skip('?|')) return choice(this.enclosed(this.options, true));
    const letters = reader.take(/\?([a-zA-Z-]*):/y);
    if (letters !== undefined) return choice(this.enclosed(withOptionLetters(reader, this.options, letters)));
    const name = reader.take(GROUP_NAME);
    if (reader.skip('?')) reader.fail('(? does not begin a known kind of group');
    const number = ++this.groups;
    if (name !== undefined) {
      const taken = (this.groupNumbers.get(name) ?? number) !== number;
      if (taken && !this.options.duplicateNames) reader.fail(`Two groups are named ${name}`);
      this.groupNumbers.set(name, number);
    }
    return { type: 'group', number, name, body: choice(this.enclosed()) };
  }

  private look(): Look | undefined {
    const kind = this.reader.take(/\?<?[=!]/y);
    if (!kind) return undefined;
    return { type: 'look', behind: kind.includes('<'), negated: kind.includes('!'), body: choice(this.enclosed()) };
  }

  /** After `(?(`. */
  private conditional(): Pattern {
    const { reader } = this;
    const condition = this.look() ?? reader.take(GROUP_CONDITION) ?? reader.fail('(?( needs a group or a lookaround');
    const [yes = NOTHING, no = NOTHING, third] = this.enclosed();
    if (third) reader.fail('A condition has more than two branches');
    if (condition === 'DEFINE') return { ...anyNumberOf(yes), max: 0 };
    if (typeof condition === 'object') return { type: 'conditional', condition, yes, no };
    if (/^R(\d*|&\w+)$/.test(condition)) reader.fail('Conditions on recursion are not supported');
    return { type: 'conditional', condition: this.groupKey(condition), yes, no };
  }

  /** The branches up to the closing parenthesis, where options set inside it end. */
  private enclosed(options = this.options, sharedNumbers = false): Pattern[] {
    if (++this.depth > DEEPEST_NESTING) this.reader.fail('Parentheses are nested too deeply');
    const outer = this.options;
    this.options = options;
    const branches = this.branches(sharedNumbers);
    if (!this.reader.skip(')')) this.reader.fail('A ( has no closing )');
    this.options = outer;
    this.depth--;
    return branches;
  }
}

/** Parses the PCRE dialect. */
export function parseRegex(source: string, ignoreCase: boolean): ParsedRegex {
  return new Parser(source, ignoreCase).parse();
}
