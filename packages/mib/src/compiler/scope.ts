import { MibError } from './mib-error';
import type { ParsedModule, ParsedNode, ParsedType } from './syntax-tree';
import type { Token } from './tokenizer';

/** ASN.1 knows these without an import. */
const roots = new Map(Object.entries({ ccitt: '0', iso: '1', 'joint-iso-ccitt': '2' }));

/** No OID has more arcs (RFC 2578, section 3.5), so a longer chain of names is a circle. */
export const maxChain = 128;

/** A definition, and the scope in which the names inside it are to be read. */
export interface Found<T> {
  readonly definition: T;
  readonly scope: Scope;
}

/** The names that one module can see: its own and those that it imports. */
export class Scope {
  readonly module: ParsedModule;
  readonly #modules: ReadonlyMap<string, ParsedModule>;

  constructor(module: ParsedModule, modules: ReadonlyMap<string, ParsedModule>) {
    this.module = module;
    this.#modules = modules;
  }

  node(name: Token): Found<ParsedNode> {
    return this.#find(name, (module) => module.nodes.get(name.text));
  }

  type(name: Token): Found<ParsedType> {
    return this.#find(name, (module) => module.types.get(name.text));
  }

  oid(name: Token, depth = 0): string {
    const root = roots.get(name.text);
    if (root && !this.module.nodes.has(name.text)) return root;
    if (depth > maxChain) throw new MibError(name, `${name.text} is defined in terms of itself`);
    const { definition, scope } = this.node(name);
    const { parent, arcs } = definition.oid;
    return (parent ? [scope.oid(parent, depth + 1), ...arcs] : arcs).join('.');
  }

  /**
   * An import is followed only when it is used, so a module of macros need not be at hand. It is
   * followed onwards if need be, because names move between editions of a module.
   */
  #find<T>(name: Token, lookUp: (module: ParsedModule) => T | undefined): Found<T> {
    const visited = new Set<ParsedModule>();
    let module = this.module;
    for (;;) {
      const definition = lookUp(module);
      if (definition) return { definition, scope: new Scope(module, this.#modules) };

      const from = module.imports.get(name.text);
      if (!from || visited.has(module)) throw this.#undefinedName(name);
      visited.add(module);
      const source = this.#modules.get(from.text);
      if (!source) throw new MibError(from, `${name.text} needs the missing module ${from.text}`);
      module = source;
    }
  }

  #undefinedName(name: Token): MibError {
    const from = this.module.imports.get(name.text);
    return from
      ? new MibError(from, `${from.text} does not define ${name.text}`)
      : new MibError(name, `${name.text} is neither defined nor imported`);
  }
}
