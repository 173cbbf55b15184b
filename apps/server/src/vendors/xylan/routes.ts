import { formatIdentifier } from '@atm-console/atm';
import { DEFAULT_SHAPER, type Shaper, type XylanLink } from '@atm-console/contract';
import type { ChangeEngine, ChangeJob } from '../../devices/changes';
import { loadSnapshot } from '../../devices/polling';
import { freshnessOf, requireDevice } from '../../devices/registry';
import { freshnessOfCounters } from '../../monitoring/counters';
import { describePlace, type NetworkContext } from '../../network/inventory';
import type { ChangeRequest, Router } from '../../platform/http';
import { pageOfItems, searchText } from '../../platform/store';
import { loadDeviceView } from '../../technologies/signalling';
import { clockSourceJob } from './clock-source';
import { LINK_TABLES, linksOf, withShortNames } from './links';
import { moveJob } from './move';
import { portsOf } from './ports';
import { joinJob, leaveJob, ratesJob } from './shaper-jobs';
import { shapersOf } from './shapers';

const wordsOfLink = (link: XylanLink) =>
  searchText(
    describePlace(link.portName, link),
    link.settings[`${LINK_TABLES[link.level].prefix}ConnectionDescr`],
    link.connection?.name,
  );

const wordsOfShaper = ({ portName, members }: Shaper) =>
  searchText(portName, ...members.flatMap((one) => [formatIdentifier(one), one.connection?.name]));

const isInUse = ({ number, members }: Shaper) => members.length > 0 || number === DEFAULT_SHAPER;

/** As old as the counters, and incomplete if the settings are. */
async function freshnessOfLinks(context: NetworkContext, deviceId: string) {
  const { vc, vp } = LINK_TABLES;
  const snapshot = await loadSnapshot(context.db, await requireDevice(context.db, deviceId));
  const freshness = await freshnessOfCounters(context, snapshot.device, [vc.counts, vp.counts]);
  const problem = snapshot.state(vc.settings)?.problem ?? snapshot.state(vp.settings)?.problem;
  return problem ? { ...freshness, complete: false, stale: true, problem } : freshness;
}

export function xylanRoutes(route: Router, context: NetworkContext, engine: ChangeEngine): void {
  const submit = (change: ChangeRequest, job: () => ChangeJob) =>
    engine.submit(change, job, ({ changeId }) => ({ changeId }));

  route('GET /devices/{id}/xylan/ports', async ({ params, query }) => {
    const device = await requireDevice(context.db, params.id);
    const freshness = await freshnessOfCounters(context, device, ['xylnatmInterfaceStatTable']);
    const ports = await portsOf(context, await loadSnapshot(context.db, device));
    return {
      ...pageOfItems(ports, query, ({ portName, alias }) => searchText(portName, alias)),
      ...freshness,
    };
  });

  route('GET /devices/{id}/xylan/links', async ({ params, query }) => {
    const { level, portKey, sort } = query;
    const freshness = await freshnessOfLinks(context, params.id);
    const view = await loadDeviceView(context, params.id);
    const links = (await linksOf(view)).filter(
      (link) => (!level || link.level === level) && (!portKey || link.portKey === portKey),
    );
    const [key, sign] = [
      sort?.endsWith('policed') ? 'policed' : 'congested',
      sort?.startsWith('-') ? -1 : 1,
    ] as const;
    if (sort) links.sort((a, b) => sign * ((a[key] ?? -1) - (b[key] ?? -1)));
    const { items, total } = pageOfItems(links, query, wordsOfLink);
    return { items: items.map(withShortNames), total, ...freshness };
  });

  route('GET /devices/{id}/xylan/shapers', async ({ params, query }) => {
    const { portKey, inUse } = query;
    const view = await loadDeviceView(context, params.id);
    const shapers = (await shapersOf(view))
      .filter((shaper) => !portKey || shaper.portKey === portKey)
      .filter((shaper) => inUse === undefined || isInUse(shaper) === inUse);
    const rates = view.snapshot.state('xylnatmTrafficShaperConfTable');
    const problem = rates?.problem ?? view.snapshot.state('xylnatmTrafficShaperMemTable')?.problem;
    return {
      ...pageOfItems(shapers, query, wordsOfShaper),
      ...freshnessOf(context, 'full', rates?.polled_at ?? null, problem ?? null),
    };
  });

  route('PUT /devices/{id}/xylan/links/{instance}/destination', ({ params, body, change }) =>
    submit(change, () => moveJob(context, params.id, params.instance, body)),
  );
  route('PUT /devices/{id}/xylan/clock-sources/{instance}', ({ params, body, change }) =>
    submit(change, () => clockSourceJob(context, params.id, params.instance, body)),
  );
  route('PUT /devices/{id}/xylan/shapers/{instance}', ({ params, body, change }) =>
    submit(change, () => ratesJob(context, params, body)),
  );
  route('PATCH /devices/{id}/xylan/shapers/{instance}', ({ params, body, change }) =>
    submit(change, () => ratesJob(context, params, body)),
  );
  route('POST /devices/{id}/xylan/shapers/{instance}/members', ({ params, body, change }) =>
    submit(change, () => joinJob(context, params, body)),
  );
  route('DELETE /devices/{id}/xylan/shapers/{instance}/members/{member}', ({ params, change }) =>
    submit(change, () => leaveJob(context, params, params.member)),
  );
}
