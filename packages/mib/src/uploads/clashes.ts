// A name or an OID belongs to whoever had it first, and built-in modules come first of all.
import type { Catalogue } from '../catalogue';
import { key } from '../compiler/assemble';
import type { Definition } from '../compiler/linker';
import type { MibNode } from '../model';
import type { LinkedModule } from './link-modules';

const mostNamed = 5;

/** Returns a function that takes each module in turn, and gives the definitions that it may add. */
export function createAdmission(builtIn: Catalogue): (module: LinkedModule) => Definition[] {
  const byOid = new Map<string, MibNode>(Array.from(builtIn.nodes, (node) => [node.oid, node]));
  const byName = new Map<string, MibNode>();
  /** Tables and objects of others, below which nothing can be added. */
  const closed = new Map<string, MibNode>(
    builtIn.tables.filter(({ index }) => index.length > 0).map((table) => [table.oid, table]),
  );

  const nameHolder = ({ name }: MibNode) => builtIn.findNode(name) ?? byName.get(name);

  /** Rows are keyed by name, so no two OIDs share one, nor any that a plain object inherits. */
  function named<T extends MibNode>(node: T): T {
    const holder = nameHolder(node);
    const isTaken = (holder && holder.oid !== node.oid) || node.name in Object.prototype;
    return isTaken ? { ...node, name: key(node) } : node;
  }

  function oidHolder({ oid, module }: MibNode): MibNode | undefined {
    const [row = '', table = ''] = [parentOf(oid), parentOf(parentOf(oid))];
    const above = closed.get(row) ?? closed.get(table);
    return byOid.get(oid) ?? (above?.module === module ? undefined : above);
  }

  return ({ parsed, definitions, warn }) => {
    const kept: Definition[] = [];
    const lost = new Map<string, string[]>();
    // An object comes before a mere second name for its OID.
    const ordered = definitions.toSorted((a, b) => +(a.kind === 'node') - +(b.kind === 'node'));
    for (const definition of ordered) {
      const holder = oidHolder(definition);
      const isSameBranch = definition.kind === 'node' && holder?.name === definition.name;
      if (holder && !isSameBranch && !lost.get(holder.module)?.push(definition.name)) {
        lost.set(holder.module, [definition.name]);
      }
      if (holder) continue;

      const own = named(definition);
      if (own !== definition) {
        const place = parsed.nodes.get(definition.name)?.name ?? parsed.name;
        const owner = nameHolder(definition)?.module ?? 'the console';
        warn(place, `${owner} has the name ${definition.name}; this one is called ${own.name}`);
      }
      byOid.set(own.oid, own);
      byName.set(own.name, own);
      if (own.kind === 'table') closed.set(own.oid, own);
      kept.push(own);
    }
    for (const [holder, names] of lost) {
      warn(parsed.name, `${holder} already has the OIDs of ${listed(names)}; its definitions stay`);
    }
    return kept.map((each) =>
      each.kind === 'row'
        ? { ...each, index: each.index.map((part) => ({ ...part, object: named(part.object) })) }
        : each,
    );
  };
}

function parentOf(oid: string): string {
  return oid.slice(0, Math.max(0, oid.lastIndexOf('.')));
}

function listed(names: readonly string[]): string {
  const more = names.length - mostNamed;
  return names.slice(0, mostNamed).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
