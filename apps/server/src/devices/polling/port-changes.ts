/** Whether a card was put in or pulled. Half the tables that describe a port are read only in a full poll. */
import type { Reading } from './model';
import { loadRows, loadState, loadStates } from './repository';
import { readScopes, type PollContext } from './read-device';

export async function havePortsComeOrGone(
  { context: { db }, device }: PollContext,
  readings: readonly Reading[],
) {
  const reading = readings.find(({ table }) => table === 'ifTable');
  if (!reading || reading.extent === 'failed') return false;
  if (reading.extent !== 'whole' && reading.rows.length + reading.gone.length === 0) return false;
  const stored = await loadRows(db, await loadState(db, device.id, 'ifTable'));
  const names = new Map(stored.map(({ instance, values }) => [instance, values.ifDescr]));
  const isAnyGone =
    reading.extent === 'whole'
      ? reading.rows.length < stored.length
      : reading.gone.some((instance) => names.has(instance));
  return (
    isAnyGone ||
    reading.rows.some(
      ({ instance, values }) => !names.has(instance) || names.get(instance) !== values.ifDescr,
    )
  );
}

/** Rows that these readings lack may have gone with a card that was pulled after its ports were read. */
export async function havePortsGoneMeanwhile(
  pollContext: PollContext,
  readings: readonly Reading[],
) {
  const states = await loadStates(pollContext.context.db, pollContext.device.id);
  const lacksRows = (reading: Reading) =>
    reading.extent === 'whole'
      ? reading.rows.length < (states.get(reading.table)?.row_count ?? 0)
      : reading.extent !== 'failed' && reading.gone.length > 0;
  if (!readings.some(lacksRows)) return false;

  const earlier = readings.find(({ table }) => table === 'ifTable');
  const [later] = (await readScopes(pollContext, [{ table: 'ifTable', columns: ['ifDescr'] }]))
    .readings;
  if (later?.extent !== 'status') return false;
  return later.gone.some(
    (gone) => earlier?.extent !== 'whole' || earlier.rows.some(({ instance }) => instance === gone),
  );
}
