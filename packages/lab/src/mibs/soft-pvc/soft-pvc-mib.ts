/** ATM-SOFT-PVC-MIB. */
import { encodeIndex } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import { type ByLevel, byLevel, type Fabric } from '../switching/fabric';
import type { Dialect } from '../switching/dialect';
import type { Chassis } from '../../equipment/chassis';
import type { Port } from '../../equipment/port';
import type { AtmSwitchSpec } from '../../spec';
import type { Exchange } from './call';
import { installCallRecords } from './call-records';
import type { Signalling } from './signalling';
import { SoftPvcs } from './soft-pvcs';

const ADDRESS_DIGITS = 40;

export function installSoftPvcMib(
  chassis: Chassis,
  spec: AtmSwitchSpec,
  { links }: Fabric,
  signalling: Signalling,
): ByLevel<SoftPvcs> {
  const addresses = installAddresses(chassis, links.Vc.dialect, () =>
    signalling.pnni.contentsChanged(),
  );
  const seriesFailed = installBaseGroup(
    chassis,
    spec,
    (level) => softPvcs[level].failing.rows.length,
  );
  const addressOf = (port: Port) =>
    [...addresses].find(([, owner]) => owner === port)?.[0] ??
    spec.prefix.padEnd(ADDRESS_DIGITS, '0');
  const softPvcs: ByLevel<SoftPvcs> = byLevel(
    (level) => new SoftPvcs(chassis, links[level], signalling, { seriesFailed, addressOf }),
  );
  const exchange: Exchange = {
    name: spec.name,
    prefix: spec.prefix,
    ports: chassis.hardware.ports,
    portWithAddress: (address) => addresses.get(address),
    links,
    records: spec.linkCounters ? installCallRecords(chassis, links) : undefined,
  };
  signalling.join(exchange);
  chassis.onPortChange((port) => signalling.portChanged(port));
  chassis.onShutdown(() => signalling.leave(exchange));
  return softPvcs;
}

/** Returns the port of each active address. */
function installAddresses(
  { view, hardware }: Chassis,
  dialect: Dialect,
  changed: () => void,
): ReadonlyMap<string, Port> {
  const status = 'atmInterfaceSoftPvcAddressRowStatus';
  const portAt = (ifIndex: unknown) => hardware.ports.find((port) => port.ifIndex === ifIndex);
  const active = new Map<string, Port>();
  const table = view.add('atmInterfaceSoftPvcAddressTable', {
    lifecycle: dialect.lifecycle(status),
    enforce({ after }) {
      if (!after) return;
      const [port, address] = [portAt(after.ifIndex), String(after.atmInterfaceSoftPvcAddress)];
      if (!port || !address) throw new Refusal('noCreation', 'It takes an ATM port and an address');
      if (after[status] === 'active' && (active.get(address) ?? port) !== port) {
        throw new Refusal('inconsistentValue', 'Another port has that address');
      }
    },
    settle: changed,
    tally({ values }, sign) {
      const [port, address] = [portAt(values.ifIndex), String(values.atmInterfaceSoftPvcAddress)];
      if (!port || values[status] !== 'active') return;
      if (sign > 0) active.set(address, port);
      else active.delete(address);
    },
  });
  for (const { ifIndex, spec } of hardware.ports) {
    if (!spec.softPvcAddress) continue;
    const index = { ifIndex, atmInterfaceSoftPvcAddress: spec.softPvcAddress };
    table.put(encodeIndex(table.mib, index), { [status]: 'active' });
  }
  return active;
}

/** Returns what to call when a series of call attempts has failed. */
function installBaseGroup(
  chassis: Chassis,
  spec: AtmSwitchSpec,
  failing: (level: 'Vp' | 'Vc') => number,
): () => void {
  let failures = 0;
  let lastTrap = -Infinity;
  const group = chassis.view.add('atmSoftPvcBaseGroup', {
    live: {
      atmSoftPvcCallFailures: () => failures,
      atmSoftPvcCurrentlyFailingSoftPVccs: () => failing('Vc'),
      atmSoftPvcCurrentlyFailingSoftPVpcs: () => failing('Vp'),
    },
  });
  group.put('0', { atmSoftPvcCallFailuresTrapEnable: String(spec.softPvcTraps) });

  return () => {
    failures++;
    const settings = group.get('0')?.values;
    if (settings?.atmSoftPvcCallFailuresTrapEnable !== 'true') return;
    if (chassis.now() - lastTrap < Number(settings.atmSoftPvcNotificationInterval) * 1000) return;
    lastTrap = chassis.now();
    chassis.hardware.notify({
      name: 'atmSoftPvcCallFailuresTrap',
      objects: [
        ['atmSoftPvcCallFailures', '0', failures],
        ['atmSoftPvcCurrentlyFailingSoftPVccs', '0', failing('Vc')],
        ['atmSoftPvcCurrentlyFailingSoftPVpcs', '0', failing('Vp')],
      ],
    });
  };
}
