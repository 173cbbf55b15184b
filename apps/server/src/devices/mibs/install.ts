import { Catalogue, type CatalogueData } from '@atm-console/mib';
import { catalogue as builtIn } from '@atm-console/mib/builtin';
import { isDeepStrictEqual } from 'node:util';
import type { Context } from '../../platform/context';
import { Problem } from '../../platform/problem';
import type { Db } from '../../platform/store';
import { loadEntries, unsettledChanges } from '../changes';
import type { DeviceServices } from '../management';
import { forgetTables } from '../polling';

interface Steps {
  readonly save: (db: Db) => Promise<unknown>;
  /** Tells the other processes, which then load the additions before they next touch a device. */
  readonly announce: () => void;
}

/**
 * Gives the running console these additions in place of its earlier ones, once `save` has stored
 * them. A table that goes, or is defined anew, loses its rows, and never in mid-poll or mid-change.
 */
export async function installAdditions(
  { db, catalogue, events }: Context,
  { agents, poller }: DeviceServices,
  additions: CatalogueData,
  { save, announce }: Steps,
): Promise<void> {
  const next = new Catalogue(additions);
  const outdated = catalogue.tables
    .filter(({ name }) => !builtIn.findTable(name))
    .filter((table) => !isDeepStrictEqual(table, next.findTable(table.name)))
    .map(({ name }) => name);
  const deviceIds = (await db.selectFrom('devices').select('id').execute()).map(({ id }) => id);
  const held = outdated.length > 0 ? deviceIds : [];

  const installed = agents.lock.hold(held, async () => {
    for (const deviceId of held) await refuseIfNeeded(db, deviceId, outdated);
    await db.transaction().execute(async (trx) => {
      await save(trx);
      await forgetTables(trx, outdated);
    });
    catalogue.setAdditions(additions);
    announce();
  });
  // The poll of a slow or dead device could otherwise keep this waiting for minutes.
  held.forEach((deviceId) => poller.interrupt(deviceId));
  try {
    await installed;
  } finally {
    deviceIds.forEach((deviceId) => poller.watch(deviceId));
  }
  events.emit({ name: 'devicesEdited' });
}

/** A change cannot be undone without the definitions of its tables. */
async function refuseIfNeeded(db: Db, deviceId: string, tables: readonly string[]): Promise<void> {
  for (const { id, title } of await unsettledChanges(db, deviceId)) {
    const entry = (await loadEntries(db, id)).find(({ step }) => tables.includes(step.table));
    if (!entry) continue;
    const detail = `The change “${title}” has yet to be undone, and needs ${entry.step.table} for that. Retry or dismiss it first.`;
    throw new Problem(409, detail, { changeId: id });
  }
}

/** Rows of a module that was set aside would be shown for ever, and never read again. */
export async function forgetUnknownTables({ db, catalogue }: Context): Promise<void> {
  const stored = await db.selectFrom('table_states').select('table_name').distinct().execute();
  const names = stored.map(({ table_name }) => table_name);
  const unknown = names.filter((name) => !catalogue.findTable(name));
  await forgetTables(db, unknown);
}
