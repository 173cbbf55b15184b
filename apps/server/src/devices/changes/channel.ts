import {
  encodeValue,
  lifecycleOf,
  type Catalogue,
  type MibObject,
  type Values,
  type Varbind,
} from '@atm-console/mib';
import { SnmpError, type SnmpClient } from '@atm-console/snmp';
import { readingOfRow, readRow, requireTable, type Reading } from '../polling';
import type { DeviceRow } from '../registry';
import { creationsOf, type Creations } from './creation';
import { StepFailure, type Write } from './step';

/** One device, for the length of one change. */
export interface DeviceChannel {
  readonly device: DeviceRow;
  readonly client: SnmpClient;
  readonly catalogue: Catalogue;
  readonly creations: Creations;
  /** Rejects with a `StepFailure` if the device cannot be read. */
  read(table: string, instance: string): Promise<Values | null>;
  /** Sends one SET, once, and resolves to its error if it has one. */
  send(write: Write, instance: string): Promise<SnmpError | undefined>;
  /** The last reading of every row that was read. */
  readonly seen: () => Reading[];
}

export function openChannel(
  device: DeviceRow,
  client: SnmpClient,
  catalogue: Catalogue,
): DeviceChannel {
  const seen = new Map<string, Reading>();

  return {
    device,
    client,
    catalogue,
    creations: creationsOf(client),
    async read(table, instance) {
      try {
        const mib = requireTable(table, catalogue);
        const values = await readRow(client, mib, instance);
        seen.set(`${table}.${instance}`, readingOfRow(table, instance, values));
        // An agent may keep a removed row for a while, marked as invalid.
        const lifecycle = lifecycleOf(mib);
        return lifecycle && values?.[lifecycle.column] === lifecycle.destroy ? null : values;
      } catch (error) {
        if (!(error instanceof SnmpError)) throw error;
        throw new StepFailure('silence', `${device.name} could not be read. ${error.message}`);
      }
    },
    async send(write, instance) {
      try {
        await client.set(varbindsOf(catalogue, write, instance));
        return undefined;
      } catch (error) {
        if (error instanceof SnmpError) return error;
        throw error;
      }
    },
    seen: () => [...seen.values()],
  };
}

/** A value that the device itself once held may lie outside the MIB's range, and must go back. */
export function varbindsOf(
  catalogue: Catalogue,
  { values }: Write,
  instance: string,
): (Varbind & { object: MibObject })[] {
  return Object.entries(values).flatMap(([name, value]) => {
    const object = catalogue.findObject(name);
    if (!object || value === undefined) return [];
    const { ranges, enumeration, ...lenient } = object.syntax;
    const syntax = typeof value === 'number' ? lenient : { ...lenient, enumeration };
    return { object, oid: `${object.oid}.${instance}`, value: encodeValue(syntax, value) };
  });
}
