import type { Subscriber, Update } from '../../devices/polling';
import { DIRECTORY_TABLES, LANE_TABLES, WATCHES } from './tables';

/** A change in these sends clients to or from an ELAN, and they may be on any device. */
const ASSIGNMENT_TABLES = [...DIRECTORY_TABLES, 'lecsConfTable', 'lesConfTable', 'busConfTable'];

export function laneSubscriber(followUp: (deviceId: string) => void): Subscriber {
  return {
    watches: WATCHES,
    async update(update) {
      const hasLane = LANE_TABLES.some((table) => update.state(table)?.row_count);
      const hasChanged = LANE_TABLES.some(
        (table) => update.changed.has(table) && update.previous.state(table)?.row_count,
      );
      if (!hasLane && !hasChanged) return;

      update.emit('laneRead');
      const isFirstReading = update.previous.device.state !== 'reachable';
      if (!isFirstReading && ASSIGNMENT_TABLES.some((table) => update.changed.has(table))) {
        for (const deviceId of await devicesWithClients(update)) followUp(deviceId);
      }
    },
  };
}

/** The devices that have a LES or a client. */
async function devicesWithClients({ db }: Update): Promise<string[]> {
  const rows = await db
    .selectFrom('table_states')
    .select('device_id')
    .distinct()
    .where('table_name', 'in', ['lesConfTable', 'lecStatusTable'])
    .where('row_count', '>', 0)
    .execute();
  return rows.map(({ device_id }) => device_id);
}
