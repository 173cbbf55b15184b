import type { Values } from '@atm-console/mib';
import type { Write } from '../../changes/step';
import type { CrossConnectTable } from '../../inventory/dialects';
import { linkAt } from '../../inventory/inventory';
import type {
  HeldCrossConnect,
  HeldLink,
  HeldSoftPvc,
  Inventory,
  SourceRow,
} from '../../inventory/model';
import { levelOf, type Place } from '../../inventory/place';
import { callName, crossConnectName, linkName } from '../names';
import { otherEnd, type Survey } from '../survey';
import type { HeldPart } from './reconcile';

/** The rows that a device holds of a circuit, each with what it takes to put it back. */
export function heldParts(
  inventory: Inventory,
  from: Place,
  survey: Omit<Survey, 'taken' | 'doubtful'>,
): HeldPart[] {
  const parentFirst = survey.crossConnects.toSorted(
    (a, b) => Number(b.multicast === 'parent') - Number(a.multicast === 'parent'),
  );
  return [
    ...survey.links.map((link) => heldLink(inventory, link, survey.softPvcs.length > 0)),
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

export function heldLink(inventory: Inventory, link: HeldLink, isCalling = false): HeldPart {
  const { receive, transmit, admin, settings } = inventory.dialect.links[levelOf(link.place)];
  return {
    ...partOf(link.row, linkName(inventory, link.place), [receive, transmit]),
    // While its soft PVC is connected, a link may not show the admin status that it needs.
    initial: isCalling && link.admin === undefined && link.joined ? { [admin]: 'up' } : undefined,
    settings: settings &&
      link.settingsRow && { ...link.settingsRow, followsTraffic: settings.followsTraffic },
  };
}

function heldCrossConnect(inventory: Inventory, from: Place, join: HeldCrossConnect): HeldPart {
  const columns = inventory.dialect.crossConnects[levelOf(from)];
  const name = crossConnectName(inventory, from, otherEnd(join, from));
  return {
    ...partOf(join.row, name, [columns.admin]),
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
    unverified: columns && !call.target ? [columns.selection] : undefined,
  };
}

/** How a dialect with a multicast table makes one leaf, given the root's descriptors. */
export function multicastCreation(
  { multicast }: CrossConnectTable,
  root: { receive?: number; transmit?: number },
): Write | undefined {
  return (
    multicast && {
      table: multicast.table,
      values: {
        [multicast.rootReceive]: root.receive,
        [multicast.rootTransmit]: root.transmit,
        [multicast.enable]: multicast.enabled,
        [multicast.status]: 'create',
      },
    }
  );
}
