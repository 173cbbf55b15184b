import type { FailingPvc } from '@atm-console/contract';
import type { Row } from '@atm-console/mib';
import { linkAt, takePlace, type Inventory, type Place } from '../../network/inventory';
import type { DeviceView } from './device-view';

export const FAILING_TABLES = {
  vc: { table: 'atmCurrentlyFailingPVclTable', since: 'atmCurrentlyFailingPVclTimeStamp' },
  vp: { table: 'atmCurrentlyFailingPVplTable', since: 'atmCurrentlyFailingPVplTimeStamp' },
} as const;

export async function failingPvcsOf(view: DeviceView): Promise<FailingPvc[]> {
  const failing: FailingPvc[] = [];
  for (const level of ['vc', 'vp'] as const) {
    const { table, since } = FAILING_TABLES[level];
    const rows: readonly Row[] = await view.snapshot.rows(table);
    for (const { instance, values } of rows) {
      const place = takePlace(instance.split('.'), 1, level);
      failing.push({
        level,
        instance,
        ...view.named(place),
        since: view.timeOf(values[since]),
        ...causeOf(view.inventory, place),
        connection: view.connectionAt(place),
      });
    }
  }
  return failing.sort((a, b) => (b.since ?? '').localeCompare(a.since ?? ''));
}

/** The agent gives no reason, but its other tables often do. */
function causeOf(inventory: Inventory, place: Place): Pick<FailingPvc, 'cause' | 'causePortName'> {
  const joins = inventory.crossConnectsAt(place);
  if (
    linkAt(inventory, place)?.admin === 'down' ||
    (joins.length > 0 && joins.every(({ enabled }) => !enabled))
  )
    return { cause: 'admin-down', causePortName: null };

  const down = [place, ...joins.flatMap(({ low, high }) => [low, high])]
    .map(({ portKey }) => inventory.ports.get(portKey))
    .find((port) => port?.oper === 'down');
  if (!down) return { cause: 'unknown', causePortName: null };
  return {
    cause: down.key === place.portKey ? 'port-down' : 'far-port-down',
    causePortName: down.name,
  };
}
