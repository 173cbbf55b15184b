import { FINDING_STATUSES, type Finding } from '@atm-console/contract';
import type { DeviceServices } from '../../devices/management';
import type { Context } from '../../platform/context';
import type { Feature } from '../../platform/feature';
import { pageOfItems } from '../../platform/store';
import { addFinding } from './add';
import { allowRange, listRanges, removeRange } from './ranges';
import { endSearch, lastSearch, listFindings } from './repository';
import { createSearches } from './searches';

export { allowRange, listRanges } from './ranges';

const textOf = ({ name, host, location, description, via }: Finding) =>
  [name, host, location, description, via.device].join(' ');

function countsOf(findings: readonly Finding[]) {
  const count = (status: string) => findings.filter((one) => one.status === status).length;
  const entries = FINDING_STATUSES.map((status) => [status, count(status)]);
  return Object.fromEntries(entries) as Record<Finding['status'], number>;
}

export function createDiscovery(context: Context, { devices }: DeviceServices): Feature {
  const { db } = context;
  const searches = createSearches(context);
  context.jobs.sweep('discovery', () => searches.recover());
  return {
    stop: () => searches.close(),
    routes(route) {
      route('GET /discovery/ranges', async ({ query }) =>
        pageOfItems(await listRanges(db), query, ({ cidr, note }) => `${cidr} ${note}`),
      );
      route('POST /discovery/ranges', ({ body, caller }) =>
        allowRange(context, { ...body, createdBy: caller.name }),
      );
      route('DELETE /discovery/ranges/{id}', async ({ params }) => {
        await removeRange(context, params.id);
        return params;
      });

      route('POST /discovery/search', ({ body, caller }) =>
        searches.start(body.deviceId, caller.name),
      );
      route('GET /discovery/search', async () => ({
        search: await lastSearch(context),
        counts: countsOf(await listFindings(db)),
      }));
      route('POST /discovery/search/stop', async ({ caller }) => {
        const search = await lastSearch(context);
        return {
          stopped: !!search && (await endSearch(context, search.id, `${caller.name} stopped it.`)),
        };
      });

      route('GET /discovery/findings', async ({ query }) => {
        const wanted = (await listFindings(db)).filter(
          ({ status }) => status === (query.status ?? status),
        );
        return pageOfItems(wanted, query, textOf);
      });
      route('POST /discovery/findings/{id}/add', ({ params, body }) =>
        addFinding(context, devices, params.id, body.name),
      );
    },
  };
}
