/** What becomes of a running device's tables when a card is taken out or put in. */
import type { MibTable } from '@atm-console/mib';
import type { Table } from '../snmp/agent/table';
import type { Software } from './boot';
import { portIdOf } from '../mibs/pnni/model';
import type { Arcs } from '../snmp/wire/ber';
import type { Configuration } from '../equipment/configuration';
import { cardEntityIndex } from '../equipment/entities';
import { aal5IfIndex } from '../equipment/interfaces';
import type { Port } from '../equipment/port';

type RowTest = (table: Table, index: Arcs) => boolean;

/** The index objects that name a port or its card, and what each holds for a given port. */
const NAMINGS: readonly (readonly [RegExp, (port: Port) => number[]])[] = [
  [/^ifIndex$|IfIndex$|^ifStack/, (port) => [port.ifIndex, aal5IfIndex(port)]],
  [
    /^atmf.*(Port|PortIndex|LayerIndex|StatsIndex|AdminIndex)$|^atmIlmiSrvcRegIndex$/,
    (port) => [port.ifIndex],
  ],
  [/Slot(Index|Id)?$/, ({ spec }) => [spec.slot]],
  [/^pnniLinkPortId$/, (port) => [portIdOf(port)]],
  [/^entPhysicalIndex$/, ({ spec }) => [cardEntityIndex(spec.slot)]],
];

/** Whether a row's index names one of these ports. Only single arcs come before one that does. */
export function rowsOfPorts(ports: readonly Port[]): RowTest {
  const known = new Map<MibTable, ReadonlySet<number>[]>();
  const arcsIn = ({ index }: MibTable) =>
    index.map(({ object }) => {
      const arcsOf = NAMINGS.find(([name]) => name.test(object.name))?.[1];
      return new Set(arcsOf ? ports.flatMap(arcsOf) : []);
    });
  return ({ mib }, index) => {
    const arcs = known.get(mib) ?? arcsIn(mib);
    known.set(mib, arcs);
    return arcs.some((named, position) => named.has(index[position] ?? -1));
  };
}

/** Removes all that managers made on the ports. `farLinks` are those of other cards that were joined to them. */
export function emptyPorts(
  { chassis: { view }, fabric }: Software,
  ports: readonly Port[],
  farLinks: 'stay' | 'go',
): void {
  const isTheirs = rowsOfPorts(ports);
  const joined = Object.values(fabric?.links ?? {}).flatMap((links) =>
    links.table.rows
      .filter(({ instance }) => links.firstUser(instance)?.kind === 'cross-connect')
      .map(({ instance }) => ({ links, instance })),
  );
  for (const table of view.tables.toReversed()) {
    if (!table.behaviour.lifecycle || table.behaviour.rowsOf) continue;
    const theirs = table.rows.filter(({ index }) => isTheirs(table, index));
    view.atomically(() => theirs.forEach(({ instance }) => table.remove(instance)));
  }
  if (farLinks === 'stay') return;
  view.atomically(() => {
    for (const { links, instance } of joined)
      if (!links.firstUser(instance)) links.table.remove(instance);
  });
}

export function giveFactorySettings(
  { chassis: { view } }: Software,
  ports: readonly Port[],
  factory: Configuration,
): void {
  const isTheirs = rowsOfPorts(ports);
  view.atomically(() => {
    for (const table of view.tables) {
      for (const [instance, values] of Object.entries(factory[table.mib.name] ?? {})) {
        if (isTheirs(table, instance.split('.').map(Number))) table.put(instance, values);
      }
    }
  });
}
