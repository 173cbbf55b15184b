import { formatAtmAddress, formatIdentifier } from '@atm-console/atm';
import type { ConnectionState } from '@atm-console/contract';
import { sql } from 'kysely';
import type { Update } from '../../../devices/polling';
import {
  isWatched,
  readsAllLinks,
  type Absence,
  type ConnectionView,
  type LeafView,
} from '../../../network/connections';
import { describePlace, instanceOf, type Dialects } from '../../../network/inventory';
import { fromJson, type Db } from '../../../platform/store';
import type { Condition } from './condition';
import type { PortMap } from './port-map';

/** A connection in any other state has no condition. */
const TROUBLED_STATES: readonly ConnectionState[] = ['down', 'failing', 'connecting', 'missing'];

interface TroubledConnection {
  readonly id: string;
  readonly view: ConnectionView;
  readonly absence: Absence | null;
  readonly isWatched: boolean;
  /** The link at which a soft PVC starts is administratively down. */
  readonly sourceDisabled: boolean;
}

type CircuitFault = Pick<Condition, 'type' | 'detail' | 'calls' | 'undecided'> & {
  /** The affected ends on this device, other than the first. */
  readonly leaves?: readonly LeafView[];
};

/** A PVC's alarm is on the device where a hop fails, so that it can fold under a port's alarm. */
export async function circuitFaults(
  dialects: Dialects,
  update: Update,
  ports: PortMap,
): Promise<Condition[]> {
  const connections = await loadTroubled(update.db, update.device.id);
  const isPoll = readsAllLinks(dialects, update);
  const isDisabled = ({ portKey = '' }: { portKey?: string }) => {
    const port = ports.byKey(portKey);
    return port !== undefined && ports.isDisabled(port);
  };

  return connections.flatMap((connection) => {
    const { from, leaves } = connection.view;
    const enabled = leaves.filter((leaf) => !isDisabled(leaf));
    const fault = faultOf(connection, enabled, isPoll);
    if (!fault || isDisabled(from)) return [];

    const { leaves: faulty = [], ...rest } = fault;
    const port = ports.identity({ key: from.portKey, name: from.portName });
    return {
      ...rest,
      severity: 'major',
      // A discovered connection gets another id when it is made again, or joins a PVC.
      resource: `circuit ${port} ${formatIdentifier(from)}`,
      subject: describePlace(from.portName, from),
      ifIndex: from.ifIndex,
      connectionId: connection.id,
      ports: [from, ...faulty].map(({ portKey: key = '', portName: name = '' }) => ({ key, name })),
    };
  });
}

function faultOf(
  { view, sourceDisabled, absence, isWatched }: TroubledConnection,
  leaves: readonly LeafView[],
  isPoll: boolean,
): CircuitFault | undefined {
  if (view.state === 'missing' || leaves.some(({ state }) => state === 'missing')) {
    if (!isWatched) return undefined;
    const what = view.state === 'missing' ? 'It' : 'One of its leaves';
    const detail = `${what} is no longer on the device. Repair the connection, or accept the loss.`;
    // The next poll may show that many circuits were lost, and they then share one alarm.
    return { type: 'connection-missing', detail, undecided: absence === 'unexplained' && !isPoll };
  }
  if (view.kind === 'soft-pvc') return callFault(leaves, sourceDisabled);
  if (view.kind === 'terminated') {
    return { type: 'pvc-down', detail: 'The link is enabled, and is not up.' };
  }

  const down = leaves.filter(({ state }) => state === 'down');
  const [first] = down;
  if (!first) return undefined;
  const end = describePlace(first.portName ?? '', { vpi: first.vpi ?? 0, vci: first.vci });
  const detail = `The cross-connect to ${end}${andOthers(down)} is enabled, and is not up.`;
  return { type: 'pvc-down', detail, leaves: down };
}

function callFault(leaves: readonly LeafView[], sourceDisabled: boolean): CircuitFault | undefined {
  const type = 'soft-pvc-failing';
  const failing = leaves.filter(
    ({ state }) => state === 'failing' || (state === 'down' && !sourceDisabled),
  );
  const [first] = failing;
  if (first) {
    const calls = failing.flatMap(({ atmAddress }) => atmAddress || []);
    return { type, calls, detail: explainCall(first, andOthers(failing)) };
  }
  // A restart sets the count of failures to 0, which is not yet a recovery.
  const isCalling = leaves.some(({ state }) => state === 'connecting');
  return isCalling ? { type, detail: '', undecided: true } : undefined;
}

function explainCall({ atmAddress, call }: LeafView, others: string): string {
  if (!atmAddress || call?.status === 'noAddressSupplied') return 'It has no address to call.';
  if (call?.status === 'lowerLayerDown') return 'The port or link at which it starts is down.';

  const release = call?.lastRelease;
  const sentences = [
    release && `Cause ${release.cause}: ${release.meaning}.`,
    release?.check,
    `It cannot reach ${formatAtmAddress(atmAddress)}${others}.`,
    call?.status === 'retriesExhausted' && 'It has given up, and must be restarted.',
  ];
  return sentences.filter(Boolean).join(' ');
}

function andOthers({ length }: readonly LeafView[]): string {
  return length > 1 ? ` (and ${length - 1} more)` : '';
}

async function loadTroubled(db: Db, deviceId: string): Promise<TroubledConnection[]> {
  const rows = await db
    .selectFrom('circuits')
    .select(({ fn }) => [fn.coalesce('part_of', 'id').as('id'), 'data', 'intent', 'absence'])
    .where('kind', '!=', 'pvc')
    .where('device_id', '=', deviceId)
    .where('state', 'in', TROUBLED_STATES)
    // Lost circuits share one configuration-lost alarm.
    .where(sql`coalesce(absence, '')`, '!=', 'lost')
    .execute();

  const troubled: TroubledConnection[] = [];
  for (const row of rows) {
    const { id, data, absence } = row;
    const view = fromJson(data);
    const sourceDisabled =
      view.kind === 'soft-pvc' &&
      view.state === 'down' &&
      (await isLinkDisabled(db, deviceId, instanceOf(view.from)));
    troubled.push({ id, view, sourceDisabled, absence, isWatched: isWatched(row) });
  }
  return troubled;
}

async function isLinkDisabled(db: Db, deviceId: string, instance: string): Promise<boolean> {
  const link = await db
    .selectFrom('links')
    .select('data')
    .where('device_id', '=', deviceId)
    .where('key', '=', instance)
    .executeTakeFirst();
  return link !== undefined && fromJson(link.data).adminStatus === 'down';
}
