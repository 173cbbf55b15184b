import type { Values } from '@atm-console/mib';
import type { Step } from '../../changes/step';
import type { CrossConnectTable } from '../../inventory/dialects';
import { linkAt } from '../../inventory/inventory';
import type {
  HeldCrossConnect,
  HeldLink,
  HeldSoftPvc,
  Inventory,
  SourceRow,
} from '../../inventory/model';
import { instanceOf, levelOf, type Place } from '../../inventory/place';
import { callName, crossConnectName, linkName } from '../names';
import { otherEnd, type Survey } from '../survey';
import type { HeldPart } from './reconcile';

/** The rows that a device holds of a circuit, each with what it takes to put it back. */
export function heldParts(inventory: Inventory, from: Place, survey: Survey): HeldPart[] {
  const parentFirst = survey.crossConnects.toSorted(
    (a, b) => Number(b.multicast === 'parent') - Number(a.multicast === 'parent'),
  );
  return [
    ...survey.links.map((link) => heldLink(inventory, link)),
    ...survey.doubtful.map((link) => ({ ...heldLink(inventory, link), isDoubtful: true })),
    ...parentFirst.map((join) => heldCrossConnect(inventory, from, join)),
    ...survey.softPvcs.map((call) => heldSoftPvc(inventory, call)),
  ];
}

function partOf(
  { table, instance, values: live }: SourceRow,
  name: string,
  columns: (string | undefined)[],
): HeldPart {
  const present = columns
    .filter((column) => column !== undefined)
    .filter((column) => column in live);
  const values: Values = Object.fromEntries(present.map((column) => [column, live[column]]));
  return { table, instance, name, live, values };
}

export function linkRow({ dialect }: Inventory, place: Place) {
  return { table: dialect.links[levelOf(place)].table, instance: instanceOf(place) };
}

function heldLink(inventory: Inventory, link: HeldLink): HeldPart {
  const { table } = inventory.dialect.descriptors;
  const { receive, transmit, admin, settings } = inventory.dialect.links[levelOf(link.place)];
  return {
    ...partOf(link.row, linkName(inventory, link.place), [receive, transmit]),
    // A link has no admin status of its own while it is joined to another (atmVclAdminStatus).
    hidden: [admin],
    undoNeeds: [link.receive, link.transmit].map((index) => ({ table, instance: String(index) })),
    settings: settings &&
      link.settingsRow && { ...link.settingsRow, followsTraffic: settings.followsTraffic },
  };
}

function heldCrossConnect(inventory: Inventory, from: Place, join: HeldCrossConnect): HeldPart {
  const columns = inventory.dialect.crossConnects[levelOf(from)];
  const name = crossConnectName(inventory, from, otherEnd(join, from));
  const index = join.index ? [{ table: columns.table, instance: String(join.index) }] : [];
  return {
    ...partOf(join.row, name, [columns.admin]),
    undoNeeds: [linkRow(inventory, join.low), linkRow(inventory, join.high), ...index],
    createVia: join.multicast && multicastCreation(columns, linkAt(inventory, join.low) ?? {}),
  };
}

function heldSoftPvc(inventory: Inventory, call: HeldSoftPvc): HeldPart {
  const columns = inventory.dialect.softPvcs?.[levelOf(call.source)];
  const target = call.target ? [columns?.vpi, columns?.vci] : [];
  return {
    ...partOf(call.row, callName(inventory, call.source, call), [
      columns?.address,
      columns?.selection,
      ...target,
    ]),
    undoNeeds: [linkRow(inventory, call.source)],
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
        [multicast.status]: 'create',
      },
      gives: { [admin]: 'up', [status]: 'active' },
    }
  );
}
