// Where SMI text may take up again inside a stretch that starts as a comment.

/** What the text before a comment leaves the parser expecting. */
export type Expecting =
  'definition' | 'import' | 'clause' | 'label' | 'member' | 'name' | 'text' | 'value' | 'closing';

const start = String.raw`(?<=^|\s)`;
const name = String.raw`[A-Za-z][\w-]{0,127}`;
const type = String.raw`[A-Z][\w-]{0,127}`;
const firstClause = 'SYNTAX|STATUS|OBJECTS|NOTIFICATIONS|ENTERPRISE|LAST-UPDATED|PRODUCT-RELEASE';
const macro = [
  'OBJECT-(?:TYPE|IDENTITY|GROUP)|MODULE-(?:IDENTITY|COMPLIANCE)',
  'NOTIFICATION-(?:TYPE|GROUP)|TRAP-TYPE|AGENT-CAPABILITIES',
].join('|');

const definitions = [
  `(?:${type} )?DEFINITIONS ::= BEGIN`,
  `IMPORTS(?: ${name}(?: ?,| FROM )|$)`,
  `${name} (?:${macro})(?: (?:${firstClause})\\b|$)`,
  `${name} OBJECT IDENTIFIER(?: ?::=|$)`,
  `${type} ?::= ?(?:${type}|$)`,
  `${name} ?::= ?SEQUENCE`,
  'END$',
].join('|');

const clauses = [
  `SYNTAX ${type}`,
  '(?:MAX-|MIN-)?ACCESS (?:read|write|not|accessible)-',
  'STATUS (?:current|mandatory|optional|deprecated|obsolete)',
  '(?:DESCRIPTION|REFERENCE|UNITS|DISPLAY-HINT|REVISION|ORGANIZATION|CONTACT-INFO) ?(?:"|$)',
  '(?:INDEX|AUGMENTS|DEFVAL|OBJECTS|VARIABLES|NOTIFICATIONS|MANDATORY-GROUPS) ?\\{',
  `\\{ ?${name} ?\\(-?\\d`,
  '::= ?[{\\d]',
].join('|');

const resumptions: Record<Expecting, RegExp> = {
  definition: new RegExp(`${start}(?:${definitions})`),
  import: new RegExp(
    `${start}(?:${name} ?(?:, ?${name} ?){0,99}(?:,$| FROM ${type})|FROM ${type}|;)`,
  ),
  clause: new RegExp(`${start}(?:${clauses})`),
  label: new RegExp(`${start}(?:${name} ?\\( ?-?\\d+ ?\\) ?(?:,|\\}|$)|\\})`),
  // The members of a SEQUENCE are passed over anyway.
  member: /\}/,
  name: new RegExp(`${start}(?:(?:${name} ?, ?){0,99}${name} ?(?:\\}|,$)|\\})`),
  text: /"/,
  value: /\{|TEXTUAL-CONVENTION|SEQUENCE/,
  closing: new RegExp(`${start}[,})]`),
};

/** The first offset at which the stretch, whose spaces are single, reads as SMI. Else -1. */
export function resumptionIn(stretch: string, expecting: Expecting): number {
  return stretch.search(resumptions[expecting]);
}

const startsClauses = new RegExp(`^(?:${macro})$`);

/** Follows the tokens outside comments, just closely enough to say what may come next. */
export class Expectation {
  #within: 'module' | 'imports' | 'macro' | 'convention' = 'module';
  #list: Expecting | undefined;
  #depth = 0;
  #previous = '';

  get now(): Expecting {
    if (this.#depth > 0) {
      const awaitsItem = this.#list === 'member' || /^[{,]$/.test(this.#previous);
      return (awaitsItem && this.#list) || 'closing';
    }
    if (/^(DESCRIPTION|REFERENCE|CONTACT-INFO)$/.test(this.#previous)) return 'text';
    if (this.#previous === '::=') return 'value';
    if (this.#within === 'imports') return 'import';
    return this.#within === 'module' ? 'definition' : 'clause';
  }

  take(token: string): void {
    if (token === '{' || token === '(') {
      if (this.#depth++ === 0) this.#list = token === '{' ? listAfter(this.#previous) : undefined;
    } else if (token === '}' || token === ')') {
      this.#depth = Math.max(0, this.#depth - 1);
    } else if (this.#depth === 0) {
      this.#within = this.#withinAfter(token);
    }
    this.#previous = token;
  }

  #withinAfter(token: string) {
    if (this.#within === 'imports') return token === ';' ? 'module' : 'imports';
    if (token === 'IMPORTS') return 'imports';
    if (token === 'TEXTUAL-CONVENTION') return 'convention';
    // A textual convention has no "::=" to end it, but its last clause is SYNTAX.
    if (token === '::=' || (token === 'SYNTAX' && this.#within === 'convention')) return 'module';
    return startsClauses.test(token) ? 'macro' : this.#within;
  }
}

function listAfter(token: string): Expecting {
  if (token === 'SEQUENCE') return 'member';
  const listsNames = /^(INDEX|AUGMENTS|DEFVAL|OBJECTS|VARIABLES|NOTIFICATIONS|MANDATORY-GROUPS)$/;
  return listsNames.test(token) ? 'name' : 'label';
}
