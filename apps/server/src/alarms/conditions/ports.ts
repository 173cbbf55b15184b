import type { Port, Severity } from '@atm-console/contract';
import type { Row, ValuesOf } from '@atm-console/mib';
import type { Condition } from './condition';
import type { PortMap } from './port-map';

/** The kinds of interface that have a connector, and ATM's own layers. */
const PORT_TYPES: ReadonlySet<string | null> = new Set<ValuesOf<'ifTable'>['ifType'] & string>([
  ...(['atm', 'atmIma', 'sonet', 'ds1', 'e1', 'ds3', 'hssi', 'v35'] as const),
  ...(['idsl', 'adsl', 'radsl', 'sdsl', 'vdsl', 'hdsl2', 'shdsl'] as const),
  ...(['ethernetCsmacd', 'iso88023Csmacd', 'fastEther', 'fastEtherFX', 'gigabitEthernet'] as const),
  ...(['fddi', 'iso88025TokenRing', 'propPointToPointSerial'] as const),
]);

/** Of a stack of layers that are down, only the lowest alarms. */
export function portsDown(ports: PortMap): Condition[] {
  const isDown = (port: Port) =>
    port.operStatus === 'down' &&
    (port.atm !== null || PORT_TYPES.has(port.type)) &&
    !ports.isDisabled(port);
  const standsOnAlarm = (port: Port) =>
    ports.below(port).some((lower) => isDown(lower) && !ports.below(lower).includes(port));

  return ports.all
    .filter((port) => isDown(port) && !standsOnAlarm(port))
    .map((port) => ({
      ...ports.about(port),
      type: 'port-down',
      severity: severityOf([port, ...ports.above(port)]),
      detail: 'It is enabled, and is not up. Check the cable, the card and the far end.',
    }));
}

function severityOf(layers: readonly Port[]): Severity {
  if (layers.some(({ type }) => type === 'idsl')) return 'major';
  if (layers.some(({ atm }) => atm && atm.vcls + atm.vpls > 0)) return 'critical';
  return layers.some(({ atm }) => atm) ? 'major' : 'minor';
}

type Fault = Pick<Condition, 'type' | 'severity' | 'detail'>;

/** By the label of the alarm state in ATM-MIB's DS3 PLCP and TC sublayer tables. */
const SUBLAYER_FAULTS: Partial<Record<string, Fault>> = {
  incomingLOF: {
    type: 'ds3-plcp',
    severity: 'major',
    detail: 'The incoming signal has lost its PLCP frame. Check the line, and both ends’ framing.',
  },
  receivedFarEndAlarm: {
    type: 'ds3-plcp',
    severity: 'minor',
    detail: 'The far end cannot frame what this port sends. Check the transmit side of the line.',
  },
  lcdFailure: {
    type: 'tc-sublayer',
    severity: 'major',
    detail: 'No cells can be found in the signal. Check the line, and both ends’ scrambling.',
  },
};

export function sublayerFaults(
  ports: PortMap,
  plcp: readonly Row<ValuesOf<'atmInterfaceDs3PlcpTable'>>[],
  convergence: readonly Row<ValuesOf<'atmInterfaceTCTable'>>[],
): Condition[] {
  const states = [
    ...plcp.map(({ values }) => [values.ifIndex, values.atmInterfaceDs3PlcpAlarmState] as const),
    ...convergence.map(({ values }) => [values.ifIndex, values.atmInterfaceTCAlarmState] as const),
  ];
  return states.flatMap(([ifIndex, state]) => {
    const fault = SUBLAYER_FAULTS[String(state)];
    const port = ports.byIfIndex(ifIndex);
    return fault && !ports.isDisabled(port) ? { ...ports.about(port), ...fault } : [];
  });
}
