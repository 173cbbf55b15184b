/** Each port's settings, and the ILMI that runs on it. */
import type { Values } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import type { Edit, StoredRow, Table } from '../../snmp/agent/table';
import type { Dialect } from '../switching/dialect';
import { portColumns } from '../switching/port-limits';
import type { Chassis } from '../../equipment/chassis';
import type { Port } from '../../equipment/port';
import { isSonet, portAt, portInstance } from './slots';

const LINES = {
  oc3: { line: 'sonetSts3', framings: ['sonet3c', 'sdh'] },
  oc12: { line: 'sonetSts12', framings: ['sonet12c', 'sdh'] },
  ds3: { line: 'ds3', framings: ['notApplicable'] },
  idsl: { line: 'unknown', framings: ['notApplicable'] },
};

const INTERFACE_TYPES: Partial<Record<string, string>> = {
  public: 'publicUNI',
  private: 'privateUNI',
  pnni10: 'pnni',
  'nni-iisp-network': 'iispNetwork',
  'nni-iisp-user': 'iispUser',
};

const CLEARS = ['ClearPortStats', 'ClearChanStats', 'ClearSlotStats'] as const;
export type Clearing = (typeof CLEARS)[number];

const hasIlmi = (port: Port, settings: Values) =>
  port.up &&
  settings.xylnatmInterfaceIlmiState === 'enable' &&
  port.spec.ilmi !== false &&
  port.peer?.spec.ilmi !== false;

export function installPorts(
  chassis: Chassis,
  dialect: Dialect,
  busTimed: readonly number[],
  clear: (what: Clearing, port: Port) => void,
): Table {
  const portOf = ({ index: [slot, port] }: Edit) => portAt(chassis, slot, port);
  const table = chassis.view.add('xylnatmInterfaceConfTable', {
    defaults: {
      xylnatmInterfaceType: 'private',
      xylnatmInterfaceAtmAddress: '',
      xylnatmInterfaceTpRedirect: 'disabled',
      xylnatmInterfaceIlmiState: 'enable',
      xylnatmInterfaceTimingMode: 'local',
      xylnatmInterfaceUniVersion: 'uni31',
    },
    live: portColumns(chassis, dialect, {
      xylnatmInterfaceOperStatus: ({ up }) => (up ? 'up' : 'down'),
      xylnatmInterfacePortMode: ({ enabled }) => (enabled ? 'normal' : 'off'),
      xylnatmInterfaceQsaalStatus: ({ up }) => (up ? 'up' : 'down'),
      xylnatmInterfaceIlmiStatus: (port, values) => (hasIlmi(port, values) ? 'up' : 'down'),
      ...Object.fromEntries(CLEARS.map((what) => [`xylnatmInterface${what}`, () => 'false'])),
    }),
    enforce(edit) {
      const port = portOf(edit);
      if (port) checkSettings(chassis, port, edit);
    },
    settle(edit) {
      const port = portOf(edit);
      const asked = CLEARS.filter((what) => edit.written[`xylnatmInterface${what}`] === 'true');
      if (port) asked.forEach((what) => clear(what, port));
    },
  });
  for (const port of chassis.hardware.ports) {
    const { alias = '', medium, slot, port: number } = port.spec;
    table.put(portInstance(port), {
      xylnatmInterfaceDescription: alias,
      xylnatmInterfaceTransType: LINES[medium].line,
      xylnatmInterfaceTransmissionType: LINES[medium].framings[0],
      xylnatmInterfaceMediaType: isSonet(port) ? 'singlemode' : 'coax',
      xylnatmInterfaceLocalSrc: busTimed.includes(port.spec.ifIndex) ? 'busLine19M' : 'oscillator',
      xylnatmInterfaceCutOverSlot: slot,
      xylnatmInterfaceCutOverPort: number,
    });
  }
  installIlmi(chassis, table);
  return table;
}

function checkSettings(chassis: Chassis, port: Port, { after = {}, written }: Edit): void {
  const refuse = (column: string, reason: string) => {
    if (column in written) throw new Refusal('inconsistentValue', reason, column);
  };
  if (!/^([0-9a-f]{40})?$/i.test(String(after.xylnatmInterfaceAtmAddress)))
    throw new Refusal('wrongValue', 'An address has 40 hex digits', 'xylnatmInterfaceAtmAddress');
  if (!LINES[port.spec.medium].framings.includes(String(after.xylnatmInterfaceTransmissionType)))
    refuse('xylnatmInterfaceTransmissionType', 'The port has no such framing');
  if (after.xylnatmInterfaceTimingMode === 'loop')
    refuse('xylnatmInterfaceLocalSrc', 'A loop-timed port has no local source');
  if (after.xylnatmInterfaceLocalSrc === (isSonet(port) ? 'busLine8K' : 'busLine19M'))
    refuse('xylnatmInterfaceLocalSrc', 'The port cannot use that bus line');
  if (!portAt(chassis, after.xylnatmInterfaceCutOverSlot, after.xylnatmInterfaceCutOverPort))
    throw new Refusal('inconsistentValue', 'There is no such port to cut over to');
}

/** Whether ILMI is on, and the port's type, are the same settings in both tables. */
function installIlmi(chassis: Chassis, settings: Table): void {
  const portOf = ({ index: [ifIndex] }: Pick<StoredRow, 'index'>) =>
    chassis.hardware.ports.find((port) => port.ifIndex === ifIndex);
  const column =
    (read: (port: Port, ofPort: Values, own: Values) => Values[string]) => (row: StoredRow) => {
      const port = portOf(row);
      return port && read(port, settings.get(portInstance(port))?.values ?? {}, row.values);
    };
  const ofPeer = (read: (isSwitch: boolean) => string) =>
    column((port, ofPort) => (hasIlmi(port, ofPort) ? read(port.peer !== undefined) : undefined));

  const table = chassis.view.add('xylnatmILMIConfTable', {
    defaults: {
      xylnatmILMIConfInstance: 0,
      xylnatmILMIConfILMIPollEnable: 'enable',
      xylnatmILMIConfAutoCfgEnable: 'enable',
      xylnatmILMIConfAutoCfgTrigg: 'phyLogic',
      xylnatmILMIConfAutoCfgDfltIf: 'privateUNI',
      xylnatmILMIConfAutoCfgDfltSigVer: 'uni31',
      xylnatmILMIConfAutoCfgCurILMIVer: 'ilmi40',
    },
    live: {
      xylnatmILMIConfILMIEnable: column((_, ofPort) => ofPort.xylnatmInterfaceIlmiState),
      xylnatmILMIConfAutoCfgCurIf: column(
        (_, ofPort) => INTERFACE_TYPES[String(ofPort.xylnatmInterfaceType)] ?? 'privateUNI',
      ),
      xylnatmILMIConfAutoCfgCurSigVer: column((_, ofPort) =>
        ofPort.xylnatmInterfaceUniVersion === 'uni30' ? 'uni30' : 'uni31',
      ),
      xylnatmILMIConfAutoCfgStatus: column((port, ofPort, own) => {
        const isOn = [own.xylnatmILMIConfAutoCfgEnable, ofPort.xylnatmInterfaceIlmiState];
        if (!port.up || isOn.includes('disable')) return 'idle';
        return hasIlmi(port, ofPort) ? 'cfgDone' : 'inProgress';
      }),
      xylnatmILMIConfPeerUniType: ofPeer(() => 'private'),
      xylnatmILMIConfPeerUniVer: ofPeer(() => 'uni31'),
      xylnatmILMIConfPeerDevType: ofPeer((isSwitch) => (isSwitch ? 'node' : 'user')),
      xylnatmILMIConfPeerNNISigVer: ofPeer((isSwitch) => (isSwitch ? 'iisp' : 'unsupported')),
      xylnatmILMIConfPeerILMIVer: ofPeer(() => 'ilmi40'),
    },
    enforce(edit) {
      const { xylnatmILMIConfILMIEnable: state, xylnatmILMIConfAutoCfgCurIf: type } = edit.written;
      const label = Object.keys(INTERFACE_TYPES).find((key) => INTERFACE_TYPES[key] === type);
      const port = portOf(edit);
      if (port && state) settings.put(portInstance(port), { xylnatmInterfaceIlmiState: state });
      if (port && label) settings.put(portInstance(port), { xylnatmInterfaceType: label });
    },
  });
  for (const { ifIndex, spec } of chassis.hardware.ports)
    table.put(String(ifIndex), { xylnatmILMIConfSlot: spec.slot, xylnatmILMIConfPort: spec.port });
}
