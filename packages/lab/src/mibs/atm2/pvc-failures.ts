import type { StoredRow } from '../../snmp/agent/table';
import { byLevel, type Fabric } from '../switching/fabric';
import type { Links } from '../switching/links';
import type { Chassis } from '../../equipment/chassis';
import type { Port } from '../../equipment/port';

/** The three columns of atmInterfaceExtTable that the trap carries. */
export type PvcFailures = Record<
  'atmIntfPvcFailures' | 'atmIntfCurrentlyFailingPVpls' | 'atmIntfCurrentlyFailingPVcls',
  (port: Port) => number
>;

/** The tables of currently failing PVCs, each port's count of failures, and the trap. */
export function installPvcFailures(chassis: Chassis, { links }: Fabric): PvcFailures {
  const counts = new Map<Port, number>();
  const quietUntil = new Map<Port, number>();
  const failing = byLevel((level) => followLinks(chassis, links[level], failed));
  const columns: PvcFailures = {
    atmIntfPvcFailures: (port) => counts.get(port) ?? 0,
    atmIntfCurrentlyFailingPVpls: ({ ifIndex }) => failing.Vp.under([ifIndex]).length,
    atmIntfCurrentlyFailingPVcls: ({ ifIndex }) => failing.Vc.under([ifIndex]).length,
  };

  function failed(port: Port): void {
    counts.set(port, (counts.get(port) ?? 0) + 1);
    const settings = chassis.view.table('atmInterfaceExtTable')?.get(String(port.ifIndex))?.values;
    if (settings?.atmIntfPvcFailuresTrapEnable !== 'true') return;
    if (chassis.now() < (quietUntil.get(port) ?? -Infinity)) return;
    quietUntil.set(port, chassis.now() + 1000 * Number(settings.atmIntfPvcNotificationInterval));
    // Links that fail together are all counted by the time that the trap leaves.
    chassis.after(0, () => notify(port));
  }

  function notify(port: Port): void {
    const instance = String(port.ifIndex);
    const count = (name: keyof PvcFailures) => [name, instance, columns[name](port)] as const;
    chassis.hardware.notify({
      name: 'atmIntfPvcFailuresTrap',
      objects: [
        ['ifIndex', instance, port.ifIndex],
        count('atmIntfPvcFailures'),
        count('atmIntfCurrentlyFailingPVpls'),
        count('atmIntfCurrentlyFailingPVcls'),
      ],
    });
  }

  return columns;
}

/** A PVC that never was up is failing, but only one that goes down counts as a failure. */
function followLinks(chassis: Chassis, links: Links, failed: (port: Port) => void) {
  const prefix = `atmCurrentlyFailingP${links.level}l` as const;
  const table = chassis.view.add(`${prefix}Table`);
  const { status, kind, oper } = links.columns;
  const working = new Set<string>();
  const isActivePvc = ({ instance, values }: StoredRow) =>
    values[status] === 'active' &&
    (values[kind] ?? 'pvc') === 'pvc' &&
    !links.signalled.has(instance);

  links.extensions.push({
    refreshed(instance, row) {
      const wasWorking = working.delete(instance);
      if (!row || !isActivePvc(row)) return table.remove(instance);
      if (row.values[oper] === 'up') {
        working.add(instance);
        return table.remove(instance);
      }
      if (!table.get(instance)) table.put(instance, { [`${prefix}TimeStamp`]: chassis.uptime() });
      const port = links.portOf(instance);
      if (wasWorking && port) failed(port);
    },
  });
  return table;
}
