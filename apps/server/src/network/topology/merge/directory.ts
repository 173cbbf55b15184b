import { randomUUID } from 'node:crypto';
import type { NodeKey, NodeRecord } from '../model';

const KINDS = ['device', 'pnni', 'ip', 'name'] as const;
type Kind = (typeof KINDS)[number];

/** A node while the graph is being merged. */
export interface Entry {
  readonly id: string;
  keys: NodeKey[];
}

/** Knows each node by all of its names, so that it keeps its id when one of them comes or goes. */
export interface Directory {
  find(key: NodeKey): Entry | undefined;
  /** The node that has `key`, which the aliases now name too. It is made if need be. */
  bind(key: NodeKey, ...aliases: NodeKey[]): Entry;
  /** What has become of a node of the last graph, which may have turned out to be another. */
  successorOf(id: string): Entry | undefined;
}

export const valueOf = (key: NodeKey) => key.slice(key.indexOf(':') + 1);

export const isKind = (key: NodeKey, kind: Kind) => key.startsWith(`${kind}:`);

export function knownAs({ keys }: { keys: readonly NodeKey[] }, kind: Kind): string | undefined {
  const key = keys.find((candidate) => isKind(candidate, kind));
  return key && valueOf(key);
}

/** Lower is stronger. */
const rankOf = (...keys: NodeKey[]) => KINDS.findIndex((kind) => knownAs({ keys }, kind));

export function createDirectory(
  previous: readonly NodeRecord[],
  stillHolds: (key: NodeKey, record: NodeRecord) => boolean,
): Directory {
  const owners = new Map<NodeKey, Entry>();
  const successors = new Map<string, Entry>();

  for (const record of previous) {
    const entry = {
      id: record.node.id,
      keys: record.keys.filter((key) => stillHolds(key, record)),
    };
    successors.set(entry.id, entry);
    entry.keys.forEach((key) => owners.set(key, entry));
  }

  /** Another node that had nothing better to go by than this key was the same all along. */
  function claim(entry: Entry, key: NodeKey): void {
    const other = owners.get(key);
    if (other === entry) return;
    const isSame = other !== undefined && rankOf(...other.keys) === rankOf(key);
    const moved = isSame ? other.keys : [key];
    if (other) other.keys = other.keys.filter((kept) => !moved.includes(kept));
    if (isSame) successors.set(other.id, entry);
    entry.keys = [...moved, ...entry.keys];
    moved.forEach((movedKey) => owners.set(movedKey, entry));
  }

  return {
    find: (key) => owners.get(key),

    bind(key, ...aliases) {
      const entry = owners.get(key) ??
        aliases
          .map((alias) => owners.get(alias))
          .find((other) => other && rankOf(...other.keys) > rankOf(key)) ?? {
          id: randomUUID(),
          keys: [],
        };
      claim(entry, key);
      aliases.forEach((alias) => claim(entry, alias));
      return entry;
    },

    successorOf(id) {
      const entry = successors.get(id);
      const [key] = entry?.keys ?? [];
      return key && owners.get(key);
    },
  };
}
