import { MibError, tolerate, type Place, type Warn } from './mib-error';
import { maxArcs } from './parse-clauses';
import type { ParsedModule, ParsedNode, ParsedType } from './syntax-tree';
import type { Token } from './tokenizer';

/** ASN.1 knows these without an import. */
const roots = new Map(Object.entries({ ccitt: '0', iso: '1', 'joint-iso-ccitt': '2' }));

/** No OID has more arcs, so a longer chain of names is a circle. */
export const maxChain = maxArcs;

/** The modules that are linked together. */
interface Library {
  readonly modules: ReadonlyMap<string, ParsedModule>;
  readonly leniency?: Leniency;
}

interface Leniency {
  /** Takes the warnings about a module. */
  warnOf(module: ParsedModule): Warn;
  /** Whether the `standard` modules stand in for a module of this name. */
  isStandard(moduleName: string): boolean;
  /** Where a name is looked for that its module does not lead to. */
  readonly standard: readonly ParsedModule[];
}

/** A definition, and the scope in which the names inside it are to be read. */
interface Found<T> {
  readonly definition: T;
  readonly scope: Scope;
}

type LookUp<T> = (module: ParsedModule) => T | undefined;

/** A name was imported from a module that is not at hand. */
export class MissingModule extends MibError {}

/** A name was imported from a module that does not define it. */
export class MissingName extends MibError {
  readonly module: string;

  constructor(from: Token, reason: string) {
    super(from, reason);
    this.module = from.text;
  }
}

/** Makes the scope of each module of a library, once. */
export function scopesOf(library: Library): (module: ParsedModule) => Scope {
  const scopes = new Map<ParsedModule, Scope>();
  return function scopeOf(module) {
    const scope = scopes.get(module) ?? new Scope(module, library, scopeOf);
    scopes.set(module, scope);
    return scope;
  };
}

/** The names that one module can see: its own and those that it imports. */
export class Scope {
  readonly module: ParsedModule;
  readonly #library: Library;
  readonly #scopeOf: (module: ParsedModule) => Scope;
  readonly #warn: Warn | undefined;
  readonly #oids = new Map<string, string>();
  /** Where a name that was not imported is looked for. */
  readonly #neighbours: readonly ParsedModule[];

  constructor(module: ParsedModule, library: Library, scopeOf: (module: ParsedModule) => Scope) {
    const { modules, leniency } = library;
    const imported = [...module.imports.values()].flatMap(({ text }) => modules.get(text) ?? []);
    this.module = module;
    this.#library = library;
    this.#scopeOf = scopeOf;
    this.#warn = leniency?.warnOf(module);
    this.#neighbours = leniency ? [...new Set([...leniency.standard, ...imported])] : [];
  }

  tolerate(place: Place, fault: string, remedy: string): void {
    tolerate(this.#warn, place, fault, remedy);
  }

  node(name: Token): Found<ParsedNode> {
    return this.#find(name, (module) => module.nodes.get(name.text));
  }

  type(name: Token): Found<ParsedType> {
    return this.#find(name, (module) => module.types.get(name.text));
  }

  /** Whether nothing at all says what the name might be. */
  lacksNode({ text }: Token): boolean {
    const candidates = [this.module, ...this.#neighbours];
    return !this.module.imports.has(text) && !candidates.some(({ nodes }) => nodes.has(text));
  }

  oid(name: Token, depth = 0): string {
    const root = this.module.nodes.has(name.text) ? undefined : roots.get(name.text);
    const known = root ?? this.#oids.get(name.text);
    if (known) return known;
    if (depth > maxChain) {
      throw new MibError(name, `${name.text} is defined in terms of itself, or nested too deeply`);
    }
    const { definition, scope } = this.node(name);
    const { parent, arcs } = definition.oid;
    const all = [...(parent ? scope.oid(parent, depth + 1).split('.') : []), ...arcs];
    if (all.length > maxArcs) {
      throw new MibError(name, `${name.text} is nested more than ${maxArcs} deep`);
    }
    this.#oids.set(name.text, all.join('.'));
    return all.join('.');
  }

  /**
   * An import is followed only when it is used, so a module of macros need not be at hand. It is
   * followed onwards if need be, because names move between editions of a module.
   */
  #find<T>(name: Token, lookUp: LookUp<T>): Found<T> {
    let module = this.module;
    for (let hops = 0; hops <= maxChain; hops++) {
      const definition = lookUp(module);
      if (definition) return { definition, scope: this.#scopeOf(module) };
      const from = module.imports.get(name.text);
      if (!from) break;
      const source = this.#library.modules.get(from.text);
      const standard = source && lookUp(source) ? undefined : this.#findStandard(from, lookUp);
      if (standard) return standard;
      if (!source) {
        throw new MissingModule(from, `${name.text} needs the missing module ${from.text}`);
      }
      module = source;
    }
    return this.#findNearby(name, lookUp);
  }

  #findStandard<T>(from: Token, lookUp: LookUp<T>): Found<T> | undefined {
    const { leniency } = this.#library;
    return leniency?.isStandard(from.text) ? this.#firstOf(leniency.standard, lookUp) : undefined;
  }

  #findNearby<T>(name: Token, lookUp: LookUp<T>): Found<T> {
    const from = this.module.imports.get(name.text);
    const fault = from
      ? `${from.text} does not define ${name.text}`
      : `${name.text} is neither defined nor imported`;
    const found = this.#firstOf(this.#neighbours, lookUp);
    if (!found) throw from ? new MissingName(from, fault) : new MibError(name, fault);
    this.tolerate(from ?? name, fault, `it is taken from ${found.scope.module.name.text}`);
    return found;
  }

  #firstOf<T>(modules: readonly ParsedModule[], lookUp: LookUp<T>): Found<T> | undefined {
    for (const module of modules) {
      const definition = lookUp(module);
      if (definition) return { definition, scope: this.#scopeOf(module) };
    }
    return undefined;
  }
}
