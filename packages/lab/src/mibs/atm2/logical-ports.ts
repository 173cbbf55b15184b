import { Refusal } from '../../snmp/agent/refusal';
import type { StoredRow } from '../../snmp/agent/table';
import type { Links } from '../switching/links';
import type { Place } from '../switching/place';
import type { Chassis } from '../../equipment/chassis';
import { parseArcs } from '../../snmp/wire/ber';
import type { Atm2Spec } from '../../spec/atm2';

const DEFINITION = 'atmVplLogicalPortDef';
const IF_INDEXES_PER_VPI = 10_000;

const ifIndexOf = ({ port, vpi }: Place) => vpi * IF_INDEXES_PER_VPI + port.ifIndex;

/** An active VPL that is defined as a logical port has a row in ifTable, above its port's. */
export function installLogicalPorts(chassis: Chassis, vpls: Links, spec: Atm2Spec): void {
  const withInterface = new Set<string>();

  function isDefined({ index, values }: StoredRow): boolean {
    if (DEFINITION in values) return values[DEFINITION] === 'isLogicalIf';
    const place = vpls.placeOf(index);
    return (spec.tunnels ?? []).some(
      ({ ifIndex, vpi }) => ifIndex === place?.port.spec.ifIndex && vpi === place.vpi,
    );
  }

  function follow(instance: string): void {
    const [row, place] = [vpls.table.get(instance), vpls.placeOf(parseArcs(instance))];
    if (!place) return;
    if (row && isDefined(row) && row.values[vpls.columns.status] === 'active') {
      withInterface.add(instance);
      putInterface(chassis, place, row.values[vpls.columns.oper] === 'up');
    } else if (withInterface.delete(instance)) {
      removeInterface(chassis, place);
    }
  }

  chassis.view.add('atmVplLogicalPortTable', {
    rowsOf: vpls.table,
    configured: (row) => vpls.table.behaviour.configured?.(row) ?? true,
    live: {
      [DEFINITION]: (row) => (isDefined(row) ? 'isLogicalIf' : 'notLogicalIf'),
      atmVplLogicalPortIndex({ instance, index }) {
        const place = vpls.placeOf(index);
        if (place && withInterface.has(instance)) return ifIndexOf(place);
        return spec.edition === 'draft' ? place?.port.ifIndex : 0;
      },
    },
    enforce({ instance, written }) {
      if (written[DEFINITION] === 'isLogicalIf' && vpls.firstUser(instance))
        throw new Refusal('inconsistentValue', 'Only a path that ends here can be a port');
    },
    settle: ({ instance }) => follow(instance),
  });
  vpls.extensions.push({ refreshed: follow });
}

function putInterface(chassis: Chassis, place: Place, up: boolean): void {
  const { view } = chassis;
  const ifIndex = ifIndexOf(place);
  const name = `${place.port.spec.name}.${place.vpi}`;
  const ifOperStatus = up ? 'up' : 'lowerLayerDown';
  const before = view.table('ifTable')?.get(String(ifIndex))?.values;
  if (before?.ifOperStatus === ifOperStatus) return;

  view.table('ifTable')?.put(String(ifIndex), {
    ifDescr: `Logical port in VPI ${place.vpi} of ${place.port.spec.name}`,
    ifType: 'atmLogical',
    ifSpeed: 0,
    ifPhysAddress: '',
    ifAdminStatus: before?.ifAdminStatus ?? 'up',
    ifOperStatus,
    ifLastChange: chassis.uptime(),
  });
  view.table('ifXTable')?.put(String(ifIndex), { ifName: name, ifConnectorPresent: 'false' });
  for (const layers of stackOf(place))
    view.table('ifStackTable')?.put(layers, { ifStackStatus: 'active' });
}

function removeInterface(chassis: Chassis, place: Place): void {
  const { view } = chassis;
  for (const table of ['ifTable', 'ifXTable']) view.table(table)?.remove(String(ifIndexOf(place)));
  for (const layers of stackOf(place)) view.table('ifStackTable')?.remove(layers);
}

function stackOf(place: Place): string[] {
  return [`0.${ifIndexOf(place)}`, `${ifIndexOf(place)}.${place.port.ifIndex}`];
}
