import type { Impact } from '@atm-console/contract';
import type { Router } from '../../platform/http';
import { pageOfItems, searchText } from '../../platform/store';
import type { NetworkContext } from '../inventory';
import { openTraceContext, tunnelsOf, type TraceContext } from '../trace';
import { customersOf, tally } from './assess';
import type { Assessments } from './assessments';
import { listIdle } from './idle';
import type { Subject } from './subject';
import { weakPointsOf } from './weak-points';

export function impactRoutes(
  route: Router,
  context: NetworkContext,
  assessments: Assessments,
): void {
  route('GET /impact', async ({ query }) => {
    const { network, subject, affected, movableIds } = await assessments.of(query);
    return {
      name: subject.name,
      total: tally(affected),
      movableIds,
      ports: portsOf(subject),
      staleDevices: staleNames(network),
    };
  });

  route('GET /impact/connections', async ({ query }) => {
    const { affected } = await assessments.of(query);
    const chosen = affected.filter(({ outcome }) => outcome === (query.outcome ?? outcome));
    return pageOfItems(chosen, query, ({ connection: { name, customer, from, to } }) =>
      searchText(name, customer, from.deviceName, to?.deviceName),
    );
  });

  route('GET /impact/customers', async ({ query }) => {
    const { affected } = await assessments.of(query);
    return pageOfItems(customersOf(affected), query, ({ customer }) => searchText(customer));
  });

  route('GET /impact/weak-points', async ({ query }) => {
    const network = await openTraceContext(context);
    const points = weakPointsOf(network.topology, await tunnelsOf(network));
    const chosen = points.filter(({ kind }) => kind === (query.kind ?? kind));
    return pageOfItems(chosen, query, ({ name, cutsOff }) => searchText(name, ...cutsOff));
  });

  route('GET /impact/idle', ({ query }) => listIdle(context, query));
}

/** A whole device, and the ports of others that face it. */
function portsOf({ deviceId: whole, trunks }: Subject): Impact['ports'] {
  const ports = trunks
    .flatMap(({ from, to }) => [from, to])
    .flatMap(({ deviceId, portKey, portName }) =>
      deviceId && portKey && deviceId !== whole ? { deviceId, portName } : [],
    );
  return whole ? [{ deviceId: whole }, ...ports] : ports;
}

/** A call from any device may cross the subject, so every stale one casts doubt on the list. */
function staleNames({ topology }: TraceContext): string[] {
  return topology.nodes.filter(({ stale }) => stale).map(({ name }) => name);
}
