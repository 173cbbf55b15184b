import { Refusal } from '../../snmp/agent/refusal';
import type { Values } from '@atm-console/mib';
import type { LiveColumns, StoredRow, Table } from '../../snmp/agent/table';
import type { Chassis } from '../../equipment/chassis';
import type { Port } from '../../equipment/port';
import { inRange } from '../../equipment/port-load';
import type { PortLimits } from '../../spec';
import type { Dialect } from './dialect';
import type { Links } from './links';

const ILMI_VCI = 16;

/** Live columns for a table that has a row for each port. */
export function portColumns(
  { hardware }: Chassis,
  dialect: Dialect,
  columns: Record<string, (port: Port, values: Values) => Values[string]>,
): LiveColumns {
  const ports = new Map(hardware.ports.map((port) => [dialect.portArcs(port).join('.'), port]));
  return Object.fromEntries(
    Object.entries(columns).map(([name, read]) => [
      name,
      ({ instance, values }: StoredRow) => {
        const port = ports.get(instance);
        return port && read(port, values);
      },
    ]),
  );
}

/** The interface configuration table, whose limits cannot be lowered past what is in use. */
export function installPortLimits(
  chassis: Chassis,
  dialect: Dialect,
  links: () => readonly Links[],
  extras: { omit?: readonly string[]; live?: LiveColumns; defaults?: Values } = {},
): Table {
  const prefix = `${dialect.prefix}Interface` as const;
  const { ports } = chassis.hardware;
  const portAt = (instance: string) =>
    ports.find((port) => dialect.portArcs(port).join('.') === instance);
  const limitsIn = (values: Values): PortLimits => ({
    vpiBits: Number(values[`${prefix}MaxActiveVpiBits`]),
    vciBits: Number(values[`${prefix}MaxActiveVciBits`]),
    maxVpcs: Number(values[`${prefix}MaxVpcs`]),
    maxVccs: Number(values[`${prefix}MaxVccs`]),
  });
  const table = chassis.view.add(`${prefix}ConfTable`, {
    ...extras,
    live: {
      ...extras.live,
      ...portColumns(chassis, dialect, {
        [`${prefix}ConfVpcs`]: ({ load }) => load.vpcs,
        [`${prefix}ConfVccs`]: ({ load }) => load.vccs,
      }),
    },
    enforce({ instance, after = {} }) {
      const port = portAt(instance);
      if (port && !accommodates(limitsIn(after), port, links())) {
        throw new Refusal('inconsistentValue', 'The port has links beyond that limit');
      }
    },
    tally({ instance, values }, sign) {
      const port = portAt(instance);
      if (port && sign > 0) port.load.limits = limitsIn(values);
    },
  });
  for (const port of ports) {
    table.put(dialect.portArcs(port).join('.'), {
      [`${prefix}MaxActiveVpiBits`]: port.spec.vpiBits,
      [`${prefix}MaxActiveVciBits`]: port.spec.vciBits,
      [`${prefix}MaxVpcs`]: port.spec.maxVpcs,
      [`${prefix}MaxVccs`]: port.spec.maxVccs,
      [`${prefix}IlmiVpi`]: 0,
      [`${prefix}IlmiVci`]: ILMI_VCI,
      [`${prefix}AddressType`]: 'private',
    });
  }
  return table;
}

function accommodates(limits: PortLimits, port: Port, tables: readonly Links[]): boolean {
  const allInRange = (links: Links) =>
    links.table.under(links.dialect.portArcs(port)).every(({ index }) => {
      const place = links.placeOf(index);
      return place && inRange(limits, place.vpi, place.vci);
    });
  return (
    port.load.vpcs <= limits.maxVpcs && port.load.vccs <= limits.maxVccs && tables.every(allInRange)
  );
}
