/**
 * XYLAN-CSM-MIB. Its clauses were copied from RFC 1695 and only partly brought into line with
 * its own row status, so they need reading. This is how the lab reads them.
 *
 * - create(1) is "a superset" of createAndGo and createAndWait: the row is active at once if it
 *   has what it needs (a descriptor's type; a link's two descriptors), and notActive until
 *   active(4) otherwise. Columns can be written with or without modify(2). delete(3) of a row
 *   that is not there succeeds.
 * - Managers number descriptors 1 to 16000. One that is in use cannot be modified or deleted.
 * - The atmx and xylnatm cross-connect tables show the same cross-connects. The agent numbers them.
 * - The atmx table joins two active links, starts admin down unless told otherwise, and leaves
 *   the links when its row is deleted.
 * - The xylnatm table takes the low end's two descriptors, makes both links, starts admin up, and
 *   takes the links away with its row. It also takes links that exist, if they are free and have
 *   those descriptors. Writing its descriptors changes the traffic of a live connection.
 * - Low is the lower slot, port, VPI and VCI, except for multicast, where it is the root ("the
 *   incoming slot"). Multicast is chosen at creation, so only through the xylnatm table. The first
 *   row is the parent, which cannot be deleted while it has children.
 * - Deleting a low link deletes its cross-connects and their high links. A high link that is
 *   cross-connected cannot be deleted.
 * - Bidirect turns off when the two directions differ, and cannot be set on while they do.
 * - With no OAM, a working link is localUpEndToEndUnknown, and any other is localDown.
 * - Nothing here maps a slot and port to an ifIndex: only ifName ("3/1") and ifDescr tell.
 * - A modify table has a row for each link of a point-to-point cross-connect, whose destination is
 *   the other link. Changing it moves that other link, with its settings; create(1) makes it and
 *   the cross-connect, and delete(3) removes both.
 * - Remaining bandwidth and a shaper's rates are in cells a second. The peak rates of a port's
 *   shapers cannot add up to more than its line, half of which shaper 8 starts with.
 * - Any port can drive the 8 kHz clock line, and a SONET port the 19.44 MHz one.
 * - Shapers, user priorities and OAM settings are kept and checked, but alter no cell's fate.
 */
import { Refusal } from '../../snmp/agent/refusal';
import { checkExistence } from '../../snmp/agent/row-status';
import { configureRow } from '../../snmp/agent/set';
import type { Lifecycle } from '../../snmp/agent/table';
import { Descriptors, LAST_MANAGED_INDEX } from '../switching/descriptors';
import type { Dialect } from '../switching/dialect';
import { byLevel, type Fabric, installLinks } from '../switching/fabric';
import { installPortLimits } from '../switching/port-limits';
import type { Chassis } from '../../equipment/chassis';
import { compareInstances } from '@atm-console/mib';
import { XylanCrossConnects } from './cross-connects';
import { installClocking } from './clocking';
import { installDestinations } from './destinations';
import { installLinkSettings } from './link-settings';
import { installPorts } from './ports';
import { installShapers } from './shapers';
import type { XylanSpec } from '../../spec/xylan';
import { Statistics } from './statistics';
import { installSvcs } from './svcs';

function xylanRowStatus(column: string): Lifecycle {
  return {
    column,
    next(current, requested, ready) {
      if (requested === 'delete') return undefined;
      checkExistence(current !== undefined, requested, ['create']);
      if (requested === 'create') return ready ? 'active' : 'notActive';
      const next = requested === undefined || requested === 'modify' ? current : requested;
      if (next === 'active' && !ready) {
        throw new Refusal('inconsistentValue', 'The row lacks a column that it needs');
      }
      return String(next);
    },
  };
}

const XYLAN: Dialect = {
  prefix: 'atmx',
  classic: true,
  portArcs: ({ spec }) => [spec.slot, spec.port],
  lifecycle: xylanRowStatus,
  typeName: (label) => String(label).replace('atmx', 'atm'),
  typeValue: (type) => type.replace('atm', 'atmx'),
  operStatus: (up) => (up ? 'localUpEndToEndUnknown' : 'localDown'),
  timestamp: String,
};

export function installXylanMib(chassis: Chassis): Fabric {
  const { spec: device } = chassis.hardware;
  const spec: XylanSpec = device.kind === 'xylan-switch' ? device : {};
  const statistics = new Statistics(chassis, spec);
  installPortLimits(chassis, XYLAN, () => Object.values(links));
  const ports = installPorts(chassis, XYLAN, spec.busTimed ?? [], (what, port) =>
    statistics.clear(what, port),
  );
  statistics.installForPorts(XYLAN, ports);
  installClocking(chassis, spec.clockSources ?? []);
  installShapers(chassis, spec);
  const descriptors = new Descriptors(chassis, XYLAN, LAST_MANAGED_INDEX);
  const links = installLinks(chassis, XYLAN, descriptors);
  const crossConnects = byLevel((level) => new XylanCrossConnects(chassis, links[level]));
  byLevel((level) => {
    const settings = installLinkSettings(chassis, links[level]);
    statistics.installForLinks(links[level], settings);
    installDestinations(chassis, crossConnects[level], settings);
    installSvcs(chassis, links[level], spec.svcs ?? []);
  });
  return {
    descriptors,
    links,
    join(level, { from, to, multipoint, adminStatus }) {
      const { table, plain, columns, multicast } = crossConnects[level];
      const instance = (multipoint ? [from, to] : [from, to].sort(compareInstances)).join('.');
      if (multipoint) table.put(instance, { [columns.multicast]: multicast.on });
      configureRow(plain.table, instance, { [`${plain.prefix}AdminStatus`]: adminStatus });
    },
  };
}
