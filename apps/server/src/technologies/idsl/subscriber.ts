import type { TableName } from '@atm-console/mib';
import type { Scope, Subscriber, Update, Watch } from '../../devices/polling';
import { MINUTE_MS } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { syncView } from '../../platform/store';
import { WALKS_TO_AGREE } from './history/filing';
import { awaitsWalk } from './history/period-state';
import { recordHistory, wasRead } from './history/record';
import { loadShelf } from './history/repository';
import { readLinePorts } from './lines/rows';
import { lineRows } from './lines/view';
import { PERIODS } from './periods';
import { forgetEnded } from './writes/time-limits';

const CONFIGURATION_EVERY_MS = 2 * MINUTE_MS;

const WATCHES: readonly Watch[] = [
  { table: 'avIdslStatusTable' },
  { table: 'avIdslAlarmTable' },
  // No count moves unless errored seconds do.
  { table: 'avIdslCurrHourTable', columns: ['avIdslCurrHourESNet', 'avIdslCurrHourESCust'] },
  { table: 'avIdslCurrDayTable', columns: ['avIdslCurrDayESNet', 'avIdslCurrDayESCust'] },
  { table: 'avIdslConfigTable', everyMs: CONFIGURATION_EVERY_MS },
  { table: 'avIdslLineConfProfileTable', everyMs: CONFIGURATION_EVERY_MS },
  { table: 'avIdslAlarmConfProfileTable', everyMs: CONFIGURATION_EVERY_MS },
  { table: 'avIdslCardConfigTable', everyMs: CONFIGURATION_EVERY_MS },
];

/** Together they say which line an ifIndex means. */
const NAMING_TABLES: readonly TableName[] = ['ifTable', 'ifXTable', 'avIdslStatusTable'];

/** Keeps the view of lines and their history. `readSoon` must not be waited for. */
export function idslSubscriber(
  context: Context,
  readSoon: (deviceId: string, scopes: readonly Scope[]) => void,
): Subscriber {
  return {
    watches: WATCHES,
    async update(update) {
      const { db, device, now } = update;
      if (!(await concernsShelf(update))) return;
      update.publish('idsl');

      // After a renumbering, half-read names would put one line's errors in another's history.
      const areNamesSound = NAMING_TABLES.every((table) => !update.state(table)?.problem);
      const ports = await readLinePorts(db, update);
      const shelf = await recordHistory(context, update, areNamesSound ? ports : []);
      const rows = await lineRows(update, ports, shelf);
      await syncView(db, 'idsl_lines', device.id, rows);
      if (!areNamesSound) return;
      await forgetEnded(db, device.id, rows);

      // Only a reading of the running counts triggers a walk, so that one walk never triggers
      // another. A table whose walk has failed waits for the next full poll.
      const due = Object.values(PERIODS).filter(
        (period) =>
          wasRead(update, period.current) &&
          !update.state(period.finished)?.problem &&
          awaitsWalk(period, shelf.states[period.name], now),
      );
      for (const { finished } of due) {
        const walks = wasRead(update, finished) ? 1 : WALKS_TO_AGREE;
        for (let walk = 0; walk < walks; walk++) readSoon(device.id, [{ table: finished }]);
      }
    },
  };
}

async function concernsShelf(update: Update): Promise<boolean> {
  if (update.state('avIdslStatusTable')?.row_count) return true;
  const mayHaveLostLines = update.rebooted || update.changed.has('avIdslStatusTable');
  return mayHaveLostLines && (await loadShelf(update.db, update.device.id)) !== undefined;
}
