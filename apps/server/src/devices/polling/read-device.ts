import { decodeValue, type ObjectName, type Values } from '@atm-console/mib';
import { SnmpError, type SnmpClient } from '@atm-console/snmp';
import pLimit from 'p-limit';
import { ageOf, isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { fromJson, toJson } from '../../platform/store';
import type { DeviceRow } from '../registry';
import { confirmClock, lastUptime, restartedBetween } from './continuity';
import { createGaps } from './gaps';
import type { Reading, Scope, Watch } from './model';
import { readScope, requireTable, type StoredTable } from './read';
import type { Findings } from './recorder';
import { loadRows, loadStates } from './repository';
import { everyTable, statusScopes } from './scopes';
import { originOf, type Uptime } from './uptime';

/** Most tables take one request, so a few are read at once to keep the client's window full. */
const TABLES_AT_ONCE = 3;

/** One call on a device by the poller. It reads, and stores nothing. */
export interface PollContext {
  readonly context: Context;
  readonly device: DeviceRow;
  readonly client: SnmpClient;
}

/** Some scalars or cells, in one request, with the uptime at which they were read. */
export async function readWithUptime(
  { context, client }: PollContext,
  cells: readonly (readonly [ObjectName, instance: string])[] = [],
) {
  const asked = [['sysUpTime', '0'] as const, ...cells].map(([name, instance]) => ({
    ...context.catalogue.object(name),
    instance,
  }));
  try {
    const wires = await client.get(asked.map(({ oid, instance }) => `${oid}.${instance}`));
    const values: Values = Object.fromEntries(
      asked.map(({ name, syntax }, at) => [name, wires[at] && decodeValue(syntax, wires[at])]),
    );
    const ticks = values.sysUpTime;
    const uptime: Uptime | undefined =
      typeof ticks === 'number'
        ? { ticks, readAt: context.clock.now(), era: context.eras.current() }
        : undefined;
    return { uptime, values };
  } catch (error) {
    if (error instanceof SnmpError) return error;
    throw error;
  }
}

/** Asks the device for its uptime, which also shows whether it still answers. */
async function probe(pollContext: PollContext): Promise<Uptime | SnmpError | undefined> {
  const answer = await readWithUptime(pollContext);
  return answer instanceof SnmpError ? answer : answer.uptime;
}

/** Reads the scopes. If the device stops answering, the rest are not tried, and that is said. */
export async function readScopes(
  pollContext: PollContext,
  scopes: readonly Scope[],
): Promise<{ readings: Reading[]; silence?: SnmpError }> {
  const { context, device, client } = pollContext;
  let states: ReturnType<typeof loadStates> | undefined;
  async function stored(table: string): Promise<StoredTable> {
    const state = (await (states ??= loadStates(context.db, device.id))).get(table);
    return { revision: state?.revision ?? null, rows: () => loadRows(context.db, state) };
  }
  const gaps = createGaps();
  let silence: SnmpError | undefined;

  const readings = await pLimit(TABLES_AT_ONCE).map(scopes, async (scope) => {
    if (silence) return failure(scope.table, silence);
    const table = requireTable(scope.table, context.catalogue);
    const reading = await readScope(client, table, scope, () => stored(table.name), gaps);
    if (reading.extent === 'failed' && !silence) {
      const answer = await probe(pollContext);
      if (answer instanceof SnmpError) silence = answer;
    }
    return reading;
  });
  return { readings, silence };
}

/** Every table of a device that does not answer is incomplete, and keeps its rows. */
export function unreachable({ context, device }: PollContext, silence: SnmpError): Findings {
  return {
    deviceId: device.id,
    readings: everyTable(context.catalogue).map(({ table }) => failure(table, silence)),
    device: { state: 'unreachable', problem: silence.message },
  };
}

/** Polls a device that has just answered: its status, or every table if that is due. */
export async function pollTables(
  pollContext: PollContext,
  uptime: Uptime | undefined,
  depth: 'status' | 'full',
  watches: readonly Watch[],
): Promise<Findings> {
  const { context } = pollContext;
  const earlier = lastUptime(pollContext.device);
  if (earlier && uptime) confirmClock(context, earlier, uptime);
  const rebooted = earlier && uptime ? restartedBetween(context, earlier, uptime) : false;
  const findings = await readTables(pollContext, uptime, { depth, watches, rebooted });
  if (!uptime || findings.device?.state !== 'reachable') return findings;

  // Rows from both sides of a restart do not belong together, and its counters would seem to wrap.
  let later = await probe(pollContext);
  if (later instanceof SnmpError) later = await probe(pollContext);
  if (later instanceof SnmpError) return unreachable(pollContext, later);
  if (!later || !restartedBetween(context, uptime, later)) return findings;
  return readTables(pollContext, later, { depth, watches, rebooted: true });
}

async function readTables(
  pollContext: PollContext,
  uptime: Uptime | undefined,
  {
    depth,
    watches,
    rebooted,
  }: { depth: 'status' | 'full'; watches: readonly Watch[]; rebooted: boolean },
): Promise<Findings> {
  const { context, device, client } = pollContext;
  const [now, era] = [context.clock.now(), context.eras.current()];
  const startedAt = context.clock.monotonic();
  const before = { ...client.learnt().statistics };
  const isFull =
    depth === 'full' || rebooted || device.state !== 'reachable' || isFullPollDue(pollContext);

  const scopes = isFull
    ? everyTable(context.catalogue)
    : statusScopes(context.catalogue, watches, await loadStates(context.db, device.id), now);
  const { readings, silence } = await readScopes(pollContext, scopes);
  if (silence) return unreachable(pollContext, silence);

  const { traits, statistics } = client.learnt();
  const effort = {
    ms: Math.round(context.clock.monotonic() - startedAt),
    requests: statistics.requests - before.requests,
    timeouts: statistics.timeouts - before.timeouts,
    dropped: statistics.dropped - before.dropped,
  };
  const knownOrigin = device.booted_at && !rebooted ? Date.parse(device.booted_at) : undefined;
  return {
    deviceId: device.id,
    readings,
    rebooted,
    device: {
      state: 'reachable',
      last_seen_at: isoTime(uptime?.readAt ?? now),
      clock_era: uptime?.era ?? era,
      uptime: uptime?.ticks ?? null,
      booted_at: uptime ? isoTime(originOf(uptime, knownOrigin)) : null,
      traits: toJson(traits),
      last_polls: toJson({ ...fromJson(device.last_polls), [isFull ? 'full' : 'status']: effort }),
      ...(isFull && { surveyed_at: isoTime(context.clock.now()) }),
    },
  };
}

/** A step of the host's clock makes one due, so that every table is dated by the clock as it is. */
export function isFullPollDue({
  context: { clock, eras, settings },
  device,
}: PollContext): boolean {
  const jumps = eras.since(device.clock_era) ?? [];
  return (
    device.surveyed_at === null ||
    ageOf(Date.parse(device.surveyed_at), clock.now()) >= settings.fullIntervalMs ||
    jumps.some(({ cause, jump_ms }) => cause === 'step' || jump_ms < 0)
  );
}

function failure(table: string, { message }: SnmpError): Reading {
  return { table, extent: 'failed', problem: message };
}
