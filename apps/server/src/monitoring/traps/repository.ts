import type { QueryOf, Trap } from '@atm-console/contract';
import type { Notification } from '@atm-console/snmp';
import { randomBytes } from 'node:crypto';
import { isIPv6 } from 'node:net';
import { isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import {
  fromJson,
  hasWords,
  inBatches,
  pageOf,
  searchText,
  toJson,
  type Db,
} from '../../platform/store';
import type { DecodedTrap } from './decode';
import type { TrapRow } from './schema';
import type { TrapSender } from './senders';
import type { Words } from './wording';

/** The log keeps this many of the newest events. */
export const MAX_EVENTS = 200_000;
/** No enterprise, and octets assigned locally (RFC 3411, SnmpEngineID). */
const ENGINE_ID_PREFIX = '8000000005';

/** A notification from a managed device, on its way to the log. */
export interface ReceivedTrap {
  readonly at: number;
  readonly notification: Notification;
  readonly senders: readonly TrapSender[];
  readonly decoded: DecodedTrap;
  readonly words: Words;
}

export function storeTraps(store: Db, traps: readonly ReceivedTrap[]): Promise<void> {
  return store.transaction().execute(async (db) => {
    const newest = db.selectFrom('traps').select('id').orderBy('id', 'desc').limit(1);
    const lastId = (await newest.executeTakeFirst())?.id ?? 0;
    const portNames = await portNamesOf(db, traps);
    const rows = traps.map((trap, position) => {
      const portName = portNames.get(`${deviceIdOf(trap)} ${trap.decoded.ifIndex}`);
      return toRow(lastId + 1 + position, trap, portName);
    });

    await inBatches(rows, (batch) => db.insertInto('traps').values(batch));
    const lastDropped = lastId + rows.length - MAX_EVENTS;
    await db.deleteFrom('traps').where('id', '<=', lastDropped).execute();
  });
}

function deviceIdOf({ senders: [first, ...others] }: ReceivedTrap): string | null {
  return first && others.length === 0 ? first.id : null;
}

/** An event keeps its port's name, since the ifIndex may name another port after a reboot. */
async function portNamesOf(db: Db, traps: readonly ReceivedTrap[]): Promise<Map<string, string>> {
  const deviceIds = new Set(traps.flatMap((trap) => deviceIdOf(trap) ?? []));
  const ifIndexes = new Set(traps.flatMap(({ decoded }) => decoded.ifIndex ?? []));
  if (deviceIds.size === 0 || ifIndexes.size === 0) return new Map();
  const ports = await db
    .selectFrom('ports')
    .select(['device_id', 'if_index', 'name'])
    .where('device_id', 'in', [...deviceIds])
    .where('if_index', 'in', [...ifIndexes])
    .execute();
  return new Map(ports.map((port) => [`${port.device_id} ${port.if_index}`, port.name]));
}

function toRow(id: number, trap: ReceivedTrap, portName: string | undefined): TrapRow {
  const { source, security, kind, trapOid, uptime } = trap.notification;
  const { name, ifIndex, objects } = trap.decoded;
  const { tone, summary } = trap.words;
  const deviceName = namesOf(trap.senders);
  const raw = name ? [] : objects.flatMap(({ oid, value }) => [oid, value]);
  const words = searchText(deviceName, source.address, portName, summary, name, trapOid, ...raw);
  return {
    id,
    received_at: isoTime(trap.at),
    device_id: deviceIdOf(trap),
    tone,
    // PostgreSQL cannot store a NUL.
    search: words.replaceAll('\0', ' '),
    data: toJson({
      deviceName,
      source: `${isIPv6(source.address) ? `[${source.address}]` : source.address}:${source.port}`,
      version: security.version,
      kind,
      oid: trapOid,
      name: name ?? null,
      summary,
      ifIndex: ifIndex ?? null,
      portName: portName ?? null,
      uptime: uptime ?? null,
      objects,
    }),
  };
}

function namesOf(senders: readonly TrapSender[]): string {
  if (senders.length > 3) return `One of ${senders.length} devices`;
  return senders.map(({ name }) => name).join(' or ');
}

export async function listTraps(db: Db, query: QueryOf<'GET /traps'>) {
  const { q, deviceId, tone, sort } = query;
  let select = db.selectFrom('traps').selectAll();
  if (q) select = select.where(hasWords(q, 'search'));
  if (deviceId) select = select.where('device_id', '=', deviceId);
  if (tone) select = select.where('tone', '=', tone);

  const devices = await db.selectFrom('devices').select(['id', 'name']).execute();
  const names = new Map<string | null, string>(devices.map(({ id, name }) => [id, name]));
  return pageOf(
    select.orderBy('id', sort === 'receivedAt' ? 'asc' : 'desc'),
    query,
    (row): Trap => {
      const data = fromJson(row.data);
      return {
        ...data,
        id: row.id,
        receivedAt: row.received_at,
        tone: row.tone,
        deviceId: names.has(row.device_id) ? row.device_id : null,
        deviceName: names.get(row.device_id) ?? data.deviceName,
      };
    },
  );
}

export async function deleteTrapsBefore(db: Db, time: string): Promise<void> {
  await db.deleteFrom('traps').where('received_at', '<', time).execute();
}

/** Made once: a sender of v3 informs derives its keys from it, and is often configured with it. */
export async function engineIdOf(store: Db): Promise<string> {
  const find = async (db: Db) =>
    (await db.selectFrom('trap_receiver').selectAll().executeTakeFirst())?.engine_id;

  // Several workers may be starting at once.
  async function make(db: Db): Promise<string> {
    const stored = await find(db);
    if (stored) return stored;
    const engineId = ENGINE_ID_PREFIX + randomBytes(8).toString('hex');
    await db.insertInto('trap_receiver').values({ engine_id: engineId, engine_boots: 0 }).execute();
    return engineId;
  }
  return (await find(store)) ?? store.transaction().execute(make);
}

const BOOTS_EPOCH = Date.UTC(2025, 0);
/** Half the range of snmpEngineBoots, so that a clock set to a wrong year cannot use it all. */
const MOST_BOOTS_BY_CLOCK = 2 ** 30;

/**
 * Senders of informs refuse an engine whose boots went down (RFC 3414, section 3.2). So the value
 * is the greater of the stored count, which survives a clock set back, and one derived from the
 * clock, which survives a restored backup.
 */
export async function countEngineBoot({ db, clock, log }: Context): Promise<number> {
  let boots = Math.min(Math.floor((clock.now() - BOOTS_EPOCH) / 1000), MOST_BOOTS_BY_CLOCK);
  await db
    .transaction()
    .execute(async (trx) => {
      const last = await trx.selectFrom('trap_receiver').selectAll().executeTakeFirstOrThrow();
      boots = Math.max(last.engine_boots + 1, boots);
      await trx.updateTable('trap_receiver').set({ engine_boots: boots }).execute();
    })
    // A full disk must not keep the console from starting.
    .catch((err: unknown) => log.warn({ err }, 'The trap receiver’s start could not be counted'));
  return boots;
}
