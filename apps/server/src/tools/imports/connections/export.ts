import {
  CATEGORY_NAMES,
  formatAtmAddress,
  hasNoCells,
  needsConfirmation,
  sameTraffic,
  STATE_NAMES,
  type Identifier,
  type Traffic,
} from '@atm-console/atm';
import {
  AAL_TYPES,
  ENCAPSULATIONS,
  type Connection,
  type End,
  type FarEnd,
} from '@atm-console/contract';
import { writeRecords, type Values } from '@atm-console/files/csv';
import { setImmediate } from 'node:timers/promises';
import type { NetworkContext } from '../../../network/inventory';
import { notFound } from '../../../platform/problem';
import { enabledLeaves } from './admin-states';
import { COLUMNS, LEAF_SEPARATOR, type Header } from './columns';
import { exitsOf } from './compare';
import { loadKnownDevices, portText, type Filters, type KnownDevices } from './known-devices';

export async function exportConnections(
  context: NetworkContext,
  filters: Filters,
): Promise<string> {
  const { deviceId } = filters;
  const network = await loadKnownDevices(context);
  if (deviceId && !network.site(deviceId)) throw notFound('device', deviceId);

  const rows: Values<Header>[] = [];
  for (const site of network.sites.filter(({ id }) => !deviceId || id === deviceId)) {
    for (const connection of await network.connectionsOf(site.id, filters)) {
      // A PVC is among the connections of every device that it touches.
      if (!deviceId && connection.from.deviceId !== site.id) continue;
      rows.push(rowOf(connection, await enabledLeaves(context.db, connection), network));
    }
    await setImmediate();
  }
  return writeRecords(
    COLUMNS.filter(({ importOnly }) => !importOnly).map(({ header }) => header),
    rows,
  );
}

function rowOf(
  connection: Connection,
  enabled: readonly boolean[],
  network: KnownDevices,
): Values<Header> {
  const { from, leaves, traffic, reverseTraffic, multipoint, retry, aal } = connection;
  const reserved = [from, ...leaves].some(({ vci }) => needsConfirmation(vci));
  const path = pathOf(connection, network);
  return {
    Name: connection.name,
    Customer: connection.customer,
    Kind: connection.kind,
    Level: connection.level,
    'From device': from.deviceName,
    'From port': portOf(from, network),
    'From VPI': from.vpi,
    'From VCI': from.vci,
    'To device': connection.kind === 'pvc' ? connection.to?.deviceName : undefined,
    ...farEndCells(leaves, network),
    Path: path,
    'Trunk VPI/VCI': path && exitsOf(connection).map(identifierText).join(` ${LEAF_SEPARATOR} `),
    Multipoint: multipoint ? 'yes' : undefined,
    ...trafficCells(traffic, false),
    ...trafficCells(isReverseImplied(connection) ? null : reverseTraffic, true),
    'Retry interval': retry?.interval,
    'Retry limit': retry?.limit,
    'Retry threshold': retry?.threshold,
    // An agent may also say "unknown", which cannot be asked for.
    AAL: AAL_TYPES.find((type) => type === aal?.type),
    Encapsulation: ENCAPSULATIONS.find((name) => name === aal?.encapsulation),
    'SDU size': aal?.sduSize,
    'Admin state': adminStateText(enabled),
    'Allow reserved VCI': reserved ? 'yes' : undefined,
    Notes: connection.notes,
    State: STATE_NAMES[connection.state] + (connection.stale ? ' (stale)' : ''),
  };
}

/** In words, since a spreadsheet makes a date of 1/32. */
function identifierText({ vpi, vci }: Identifier): string {
  return vci === undefined ? `VPI ${vpi}` : `VPI ${vpi} VCI ${vci}`;
}

/** Empty for one that is up, so that the row still fits it after it is taken down. */
function adminStateText(enabled: readonly boolean[]): string {
  if (enabled.every(Boolean)) return '';
  if (!enabled.some(Boolean)) return 'down';
  return enabled.map((isUp) => (isUp ? 'up' : 'down')).join(` ${LEAF_SEPARATOR} `);
}

function portOf(
  { deviceId = '', portKey = '', portName = '' }: Partial<End>,
  network: KnownDevices,
) {
  return portText(network.site(deviceId), portKey, portName);
}

/** Empty if a device's name would make it unreadable. */
function pathOf(connection: Connection, network: KnownDevices): string {
  const exits = exitsOf(connection);
  if (exits.some(({ deviceName }) => deviceName.includes(LEAF_SEPARATOR))) return '';
  return exits
    .map((exit) => `${exit.deviceName} ${portOf(exit, network)}`)
    .join(` ${LEAF_SEPARATOR} `);
}

function isReverseImplied({ traffic, reverseTraffic: reverse, multipoint }: Connection): boolean {
  if (!traffic || !reverse) return false;
  if (!multipoint) return sameTraffic(traffic, reverse);
  // No cells flow towards a root, for which an agent may show any contract without rates.
  return hasNoCells(reverse) || (!reverse.pcr && reverse.category !== traffic.category);
}

/** A soft PVC's target is written as its address, which is what the switch calls. */
function farEndCells(leaves: readonly FarEnd[], network: KnownDevices): Values<Header> {
  function list(valueOf: (leaf: FarEnd) => string | number | undefined): string {
    const values = leaves.map((leaf) => String(valueOf(leaf) ?? ''));
    return values.some(Boolean) ? values.join(` ${LEAF_SEPARATOR} `).trim() : '';
  }
  return {
    'To port': list((leaf) =>
      leaf.portKey && !leaf.atmAddress ? portOf(leaf, network) : undefined,
    ),
    'To address': list(({ atmAddress }) => atmAddress && formatAtmAddress(atmAddress)),
    'To VPI': list(({ vpi }) => vpi),
    'To VCI': list(({ vci }) => vci),
  };
}

function trafficCells(traffic: Traffic | null, reverse: boolean): Values<Header> {
  if (!traffic) return {};
  const prefix = reverse ? 'Reverse ' : '';
  return {
    [reverse ? 'Reverse category' : 'Category']: CATEGORY_NAMES[traffic.category],
    [`${prefix}PCR`]: traffic.pcr,
    [`${prefix}SCR`]: traffic.scr,
    [`${prefix}MBS`]: traffic.mbs,
    [`${prefix}MCR`]: traffic.mcr,
    [`${prefix}CDVT`]: traffic.cdvt,
  };
}
