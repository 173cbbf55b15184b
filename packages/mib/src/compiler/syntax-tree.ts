// A module as it is written. Names are kept as tokens, so that the linker can say where one is.
import type { Range } from '../model';
import type { Token } from './tokenizer';

export interface ParsedModule {
  readonly name: Token;
  /** The module that each imported name comes from. */
  readonly imports: ReadonlyMap<string, Token>;
  readonly types: ReadonlyMap<string, ParsedType>;
  readonly nodes: ReadonlyMap<string, ParsedNode>;
  /** The names of the nodes under each name. */
  readonly children: ReadonlyMap<string, readonly Token[]>;
}

/** A use of a type, with whatever narrows it there. */
export interface TypeReference {
  /** `OCTET STRING`, `SEQUENCE OF` and the like count as one name. */
  readonly name: Token;
  readonly enumeration?: Readonly<Record<string, number>>;
  readonly ranges?: readonly Range[];
}

/** A textual convention or a plain type assignment. */
export interface ParsedType {
  readonly syntax: TypeReference;
  readonly displayHint?: string;
}

export interface OidValue {
  /** Absent where the arcs start at the root. */
  readonly parent?: Token;
  readonly arcs: readonly number[];
  /** Arcs that are named on the way, as in "{ iso org(3) 6 }", and how many arcs lead to each. */
  readonly waypoints?: readonly { readonly name: Token; readonly length: number }[];
}

export interface IndexItem {
  readonly name: Token;
  readonly implied: boolean;
}

/** What DEFVAL holds: one token, or a list in braces (bit names, or the arcs of an OID). */
export type DefaultValue = Token | Token[];

/** The clauses that matter, of any macro. */
export interface Clauses {
  syntax?: TypeReference;
  displayHint?: string;
  units?: string;
  access?: Token;
  status?: Token;
  description?: string;
  index?: readonly IndexItem[];
  augments?: Token;
  default?: DefaultValue;
  objects?: readonly Token[];
  enterprise?: OidValue;
}

/** Anything that is given an OID. */
export interface ParsedNode extends Readonly<Clauses> {
  readonly name: Token;
  /** `OBJECT-TYPE` or another macro, or `OBJECT IDENTIFIER` for a plain assignment. */
  readonly macro: string;
  readonly oid: OidValue;
}
