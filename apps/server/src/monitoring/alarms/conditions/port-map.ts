import type { Port } from '@atm-console/contract';
import type { Row, ValuesOf } from '@atm-console/mib';
import { groupPairs } from '../../../platform/group-by';
import type { Condition } from './condition';

export type PortFacts = Pick<Port, 'key' | 'name'> & Partial<Port>;

/** A device's ports, and how they are stacked. */
export interface PortMap {
  readonly all: readonly Port[];
  /** A port that the device does not list gets a name, so that its alarms are not lost. */
  byIfIndex(ifIndex: number): PortFacts;
  byKey(key: string): Port | undefined;
  above(port: PortFacts): Port[];
  below(port: PortFacts): Port[];
  /** Its name, and its key too if another port has that name. */
  identity(port: PortFacts): string;
  /** Whether an operator has disabled the port, or all the lowest layers beneath it. */
  isDisabled(port: PortFacts): boolean;
  /** The part of a condition that says which port it is about. */
  about(port: PortFacts): Omit<Condition, 'type' | 'severity' | 'detail'>;
}

export function portMapOf(
  all: readonly Port[],
  stack: readonly Row<ValuesOf<'ifStackTable'>>[],
  circuitIds: ReadonlyMap<number, string | undefined>,
): PortMap {
  const byKey = new Map(all.map((port) => [port.key, port]));
  const byIfIndex = new Map(all.map((port) => [port.ifIndex, port]));
  const lastNamed = new Map(all.map(({ name, key }) => [name, key]));
  const sharedNames = new Set(
    all.filter(({ name, key }) => lastNamed.get(name) !== key).map(({ name }) => name),
  );

  const pairs = stack.map(({ values }): StackEdge => [
    values.ifStackHigherLayer,
    values.ifStackLowerLayer,
  ]);
  const above = reachableBy(
    pairs.map(([higher, lower]) => [lower, higher]),
    byIfIndex,
  );
  const below = reachableBy(pairs, byIfIndex);
  const identity = ({ name, key }: PortFacts) => (sharedNames.has(name) ? `${name} #${key}` : name);

  return {
    all,
    above,
    below,
    identity,
    byKey: (key) => byKey.get(key),
    byIfIndex: (ifIndex) =>
      byIfIndex.get(ifIndex) ?? { key: String(ifIndex), name: `Interface ${ifIndex}`, ifIndex },
    isDisabled(port) {
      const isOff = ({ adminStatus }: PortFacts) => adminStatus === 'down';
      const bottom = below(port).filter((layer) => below(layer).length === 0);
      return isOff(port) || (bottom.length > 0 && bottom.every(isOff));
    },
    about: (port) => ({
      resource: `port ${identity(port)}`,
      subject: port.alias ? `${port.name} (${port.alias})` : port.name,
      ifIndex: port.ifIndex ?? undefined,
      circuitId: circuitIds.get(port.ifIndex ?? 0) || undefined,
      ports: [port, ...above(port)].map(({ key, name }) => ({ key, name })),
    }),
  };
}

type StackEdge = readonly [from: number, to: number];

/** Finds all the ports that the edges lead to from a port. A stack may name missing ports, or loop. */
function reachableBy(edges: readonly StackEdge[], ports: ReadonlyMap<number | null, Port>) {
  const next = groupPairs<number | null | undefined, Port>(
    edges.flatMap(([from, to]) => {
      const port = ports.get(to);
      return port ? [[from, port]] : [];
    }),
  );
  return (start: PortFacts): Port[] => {
    const found = new Set(next.get(start.ifIndex));
    for (const port of found) next.get(port.ifIndex)?.forEach((further) => found.add(further));
    return [...found].filter(({ key }) => key !== start.key);
  };
}
