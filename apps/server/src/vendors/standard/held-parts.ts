import type { Values } from '@atm-console/mib';
import { restorable, type Step } from '../../devices/changes';
import { requireTable } from '../../devices/polling';
import {
  callName,
  crossConnectName,
  linkName,
  otherEnd,
  type HeldPart,
  type Holding,
} from '../../network/connections';
import {
  instanceOf,
  levelOf,
  linkAt,
  withoutOpenTarget,
  type HeldCrossConnect,
  type HeldLink,
  type HeldSoftPvc,
  type Inventory,
  type Place,
  type SourceRow,
} from '../../network/inventory';
import type { CrossConnectTable, StandardTables } from './tables';

export function heldParts(
  tables: StandardTables,
  inventory: Inventory,
  from: Place,
  holding: Holding,
): HeldPart[] {
  const parentFirst = holding.crossConnects.toSorted(
    (a, b) => Number(b.multicast === 'parent') - Number(a.multicast === 'parent'),
  );
  return [
    ...holding.links.map((link) => heldLink(tables, inventory, link)),
    ...holding.doubtful.map((link) => ({ ...heldLink(tables, inventory, link), isDoubtful: true })),
    ...parentFirst.map((join) => heldCrossConnect(tables, inventory, from, join)),
    ...holding.softPvcs.map((call) => heldSoftPvc(tables, inventory, call)),
  ];
}

const restorableOf = ({ table, values }: SourceRow) =>
  withoutOpenTarget(restorable(requireTable(table), values));

function partOf(row: SourceRow, name: string, columns: (string | undefined)[]): HeldPart {
  const { table, instance, values: live } = row;
  const present = columns
    .filter((column) => column !== undefined)
    .filter((column) => column in live);
  const values: Values = Object.fromEntries(present.map((column) => [column, live[column]]));
  return { table, instance, name, live, values, restorable: restorableOf(row) };
}

export function linkRow({ links }: StandardTables, place: Place) {
  return { table: links[levelOf(place)].table, instance: instanceOf(place) };
}

function heldLink(tables: StandardTables, inventory: Inventory, link: HeldLink): HeldPart {
  const { table } = tables.descriptors;
  const { receive, transmit, admin, settings } = tables.links[levelOf(link.place)];
  const [settingsRow] = link.otherRows ?? [];
  return {
    ...partOf(link.row, linkName(inventory, link.place), [receive, transmit]),
    // A link has no admin status of its own while it is joined to another (atmVclAdminStatus).
    hidden: [admin],
    undoNeeds: [link.receive, link.transmit].map((index) => ({ table, instance: String(index) })),
    settings: settings &&
      settingsRow && {
        ...settingsRow,
        values: restorableOf(settingsRow),
        followsTraffic: settings.followsTraffic,
      },
  };
}

function heldCrossConnect(
  tables: StandardTables,
  inventory: Inventory,
  from: Place,
  join: HeldCrossConnect,
): HeldPart {
  const columns = tables.crossConnects[levelOf(from)];
  const name = crossConnectName(inventory, from, otherEnd(join, from));
  const index = join.index ? [{ table: columns.table, instance: String(join.index) }] : [];
  return {
    ...partOf(join.row, name, [columns.admin]),
    undoNeeds: [linkRow(tables, join.low), linkRow(tables, join.high), ...index],
    createVia: join.multicast && multicastCreation(columns, linkAt(inventory, join.low) ?? {}),
  };
}

function heldSoftPvc(tables: StandardTables, inventory: Inventory, call: HeldSoftPvc): HeldPart {
  const columns = tables.softPvcs?.[levelOf(call.source)];
  const target = call.target ? [columns?.vpi, columns?.vci] : [];
  return {
    ...partOf(call.row, callName(inventory, call.source, call), [
      columns?.address,
      columns?.selection,
      ...target,
    ]),
    undoNeeds: [linkRow(tables, call.source)],
    unverified: columns && !call.target ? [columns.selection] : undefined,
  };
}

/** How a dialect with a multicast table makes one leaf, given the root's descriptors. */
export function multicastCreation(
  { multicast, admin, status }: CrossConnectTable,
  root: { receive?: number; transmit?: number },
): Step['createVia'] {
  return (
    multicast && {
      table: multicast.table,
      values: {
        [multicast.rootReceive]: root.receive,
        [multicast.rootTransmit]: root.transmit,
        [multicast.enable]: multicast.enabled,
        [multicast.status]: multicast.create,
      },
      gives: { [admin]: 'up', [status]: 'active' },
    }
  );
}
