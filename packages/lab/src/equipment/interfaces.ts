/** IF-MIB. ATM rows hang on the physical port, and a switch has an AAL5 layer above each port. */
import type { Value } from '@atm-console/mib';
import { Refusal } from '../snmp/agent/refusal';
import type { Edit, StoredRow, Table } from '../snmp/agent/table';
import { seededFraction } from '../simulation/seeded-fraction';
import type { Chassis } from './chassis';
import { MEDIA, type Port } from './port';

const OCTETS_PER_CELL = 53;
const AAL5_OFFSET = 1000;
const AAL5_MTU = 9180;

export const aal5IfIndex = (port: Port): number => port.ifIndex + AAL5_OFFSET;

export function installInterfaces(chassis: Chassis, { aal5 }: { aal5: boolean }): void {
  const { view, hardware } = chassis;
  const ports = new Map(hardware.ports.map((port) => [String(port.ifIndex), port]));
  const counter = (count: (port: Port) => Value) => (row: StoredRow) => {
    const port = ports.get(row.instance);
    return port && count(port);
  };
  const inOctets = ({ load }: Port) => load.received.cells * OCTETS_PER_CELL;
  const outOctets = ({ load }: Port) => load.transmitted.cells * OCTETS_PER_CELL;
  const inErrors = ({ load, owner, spec }: Port) =>
    Math.floor(
      load.received.cells * seededFraction(hardware.seed, owner.name + spec.name) ** 4 * 1e-6,
    );

  const interfaces = view.add('ifTable', {
    live: {
      ifInOctets: counter(inOctets),
      ifOutOctets: counter(outOctets),
      ifInErrors: counter(inErrors),
      ifOutErrors: counter(() => 0),
      ifInDiscards: counter(() => 0),
      ifOutDiscards: counter(() => 0),
    },
    enforce({ written }) {
      if (written.ifAdminStatus === 'testing')
        throw new Refusal('wrongValue', 'Ports have no test mode');
    },
    settle({ instance, after }: Edit) {
      ports.get(instance)?.update({ enabled: after?.ifAdminStatus === 'up' });
      hardware.ports.forEach(refresh);
    },
  });
  const extensions = view.add('ifXTable', {
    omit: ['ifPromiscuousMode'],
    live: {
      ifHCInOctets: counter((port) => BigInt(inOctets(port)).toString()),
      ifHCOutOctets: counter((port) => BigInt(outOctets(port)).toString()),
    },
  });
  const stack = view.add('ifStackTable');

  function refresh(port: Port): void {
    setOperStatus(String(port.ifIndex), port.up ? 'up' : 'down');
    const layer = interfaces.get(String(aal5IfIndex(port)));
    if (layer) setOperStatus(layer.instance, layerStatus(layer, port));
  }

  function setOperStatus(instance: string, ifOperStatus: string): void {
    const before = interfaces.get(instance)?.values;
    if (!before || before.ifOperStatus === ifOperStatus) return;
    interfaces.put(instance, { ifOperStatus, ifLastChange: chassis.uptime() });
    if (extensions.get(instance)?.values.ifLinkUpDownTrapEnable !== 'enabled') return;
    hardware.notify({
      name: ifOperStatus === 'up' ? 'linkUp' : 'linkDown',
      objects: [
        ['ifIndex', instance, Number(instance)],
        ['ifAdminStatus', instance, before.ifAdminStatus ?? 'up'],
        ['ifOperStatus', instance, ifOperStatus],
      ],
    });
  }

  for (const port of hardware.ports) {
    addPort(interfaces, extensions, port);
    if (aal5) addAal5Layer(interfaces, extensions, port);
    const layers = aal5 ? [0, aal5IfIndex(port), port.ifIndex, 0] : [0, port.ifIndex, 0];
    layers
      .slice(1)
      .forEach((lower, i) => stack.put(`${layers[i]}.${lower}`, { ifStackStatus: 'active' }));
  }
  view.add('interfaces', { live: { ifNumber: () => view.held(interfaces).length } }).put('0', {});
  chassis.onPortChange(refresh);
}

function layerStatus({ values }: StoredRow, port: Port): string {
  if (values.ifAdminStatus !== 'up') return 'down';
  return port.up ? 'up' : 'lowerLayerDown';
}

function addPort(interfaces: Table, extensions: Table, { ifIndex, spec, enabled, up }: Port): void {
  const { ifType, label, speed } = MEDIA[spec.medium];
  interfaces.put(String(ifIndex), {
    ifDescr: `${label} slot ${spec.slot} port ${spec.port}`,
    ifType,
    ifSpeed: speed,
    ifPhysAddress: '',
    ifAdminStatus: enabled ? 'up' : 'down',
    ifOperStatus: up ? 'up' : 'down',
    ifLastChange: 0,
  });
  extensions.put(String(ifIndex), {
    ifName: spec.name,
    ifLinkUpDownTrapEnable: 'enabled',
    ifHighSpeed: Math.round(speed / 1e6),
    ifConnectorPresent: 'true',
    ifAlias: spec.alias ?? '',
    ifCounterDiscontinuityTime: 0,
  });
}

function addAal5Layer(interfaces: Table, extensions: Table, port: Port): void {
  const instance = String(aal5IfIndex(port));
  interfaces.put(instance, {
    ifDescr: `AAL5 layer of ${port.spec.name}`,
    ifType: 'aal5',
    ifMtu: AAL5_MTU,
    ifSpeed: 0,
    ifPhysAddress: '',
    ifAdminStatus: 'up',
    ifOperStatus: port.up ? 'up' : 'lowerLayerDown',
    ifLastChange: 0,
  });
  extensions.put(instance, {
    ifName: `${port.spec.name}-aal5`,
    ifLinkUpDownTrapEnable: 'disabled',
    ifHighSpeed: 0,
    ifConnectorPresent: 'false',
    ifAlias: '',
  });
}
