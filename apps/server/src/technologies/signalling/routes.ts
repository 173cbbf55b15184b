import { formatAtmAddress } from '@atm-console/atm';
import type { Call, NamedLink } from '@atm-console/contract';
import type { TableName } from '@atm-console/mib';
import type { ChangeEngine } from '../../devices/changes';
import { loadSnapshot } from '../../devices/polling';
import { freshnessOfTables, requireDevice } from '../../devices/registry';
import { freshnessOfCounters } from '../../monitoring/counters';
import { describePlace, type NetworkContext } from '../../network/inventory';
import type { Router } from '../../platform/http';
import { pageOfItems, searchText } from '../../platform/store';
import { callsOf, SVC_TABLES } from './calls';
import { loadDeviceView } from './device-view';
import { FAILING_TABLES, failingPvcsOf } from './failing';
import { releaseJob } from './release';
import { statisticsOf } from './statistics';

const CALL_TABLES = [
  SVC_TABLES.vc.table,
  SVC_TABLES.vp.table,
  'atmVclAddrTable',
  'atmVclTable',
] as const;

const nameOf = (link: NamedLink | null) => link && describePlace(link.portName, link);

function wordsOf({ from, to, calling, called, connection }: Call): string {
  const addresses = [...calling, ...called].flatMap((hex) => [hex, formatAtmAddress(hex)]);
  return searchText(nameOf(from), nameOf(to), connection?.name, ...addresses);
}

export function signallingRoutes(
  route: Router,
  context: NetworkContext,
  engine: ChangeEngine,
): void {
  async function load(deviceId: string, tables: readonly TableName[]) {
    const device = await requireDevice(context.db, deviceId);
    const freshness = await freshnessOfTables(context, device, tables);
    return { freshness, view: await loadDeviceView(context, deviceId) };
  }

  route('GET /devices/{id}/calls', async ({ params, query }) => {
    const { kind, portKey, sort } = query;
    const { view, freshness } = await load(params.id, CALL_TABLES);
    const calls = (await callsOf(view))
      .filter((call) => !kind || call.kind === kind)
      .filter(({ from, to }) => !portKey || from?.portKey === portKey || to?.portKey === portKey);
    const sign = sort === 'since' ? 1 : -1;
    if (sort) calls.sort((a, b) => sign * (a.since ?? '').localeCompare(b.since ?? ''));
    return { ...pageOfItems(calls, query, wordsOf), ...freshness };
  });

  route('DELETE /devices/{id}/calls/{key}', ({ params, change }) =>
    engine.submit(
      change,
      () => releaseJob(context, params.id, params.key),
      ({ changeId }) => ({ changeId }),
    ),
  );

  route('GET /devices/{id}/signalling-statistics', async ({ params, query }) => {
    const device = await requireDevice(context.db, params.id);
    const freshness = await freshnessOfCounters(context, device, ['atmSigStatTable']);
    const ports = await statisticsOf(context, await loadSnapshot(context.db, device));
    return {
      ...pageOfItems(ports, query, ({ portName, alias }) => searchText(portName, alias)),
      ...freshness,
    };
  });

  route('GET /devices/{id}/failing-pvcs', async ({ params, query }) => {
    const tables = [FAILING_TABLES.vc.table, FAILING_TABLES.vp.table, 'atmVclTable'] as const;
    const { view, freshness } = await load(params.id, tables);
    const failing = (await failingPvcsOf(view)).filter(
      ({ cause }) => cause === (query.cause ?? cause),
    );
    return {
      ...pageOfItems(failing, query, (pvc) => searchText(nameOf(pvc), pvc.connection?.name)),
      ...freshness,
    };
  });
}
