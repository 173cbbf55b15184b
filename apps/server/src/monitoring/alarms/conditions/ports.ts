import type { Port, Severity } from '@atm-console/contract';
import type { ValuesOf } from '@atm-console/mib';
import type { Condition } from './condition';
import type { PortMap } from './port-map';

/** The kinds of interface that have a connector, and ATM's own layers. */
const PORT_TYPES: ReadonlySet<string | null> = new Set<ValuesOf<'ifTable'>['ifType'] & string>([
  ...(['atm', 'atmIma', 'sonet', 'ds1', 'e1', 'ds3', 'hssi', 'v35'] as const),
  ...(['adsl', 'radsl', 'sdsl', 'vdsl', 'hdsl2', 'shdsl'] as const),
  ...(['ethernetCsmacd', 'iso88023Csmacd', 'fastEther', 'fastEtherFX', 'gigabitEthernet'] as const),
  ...(['fddi', 'iso88025TokenRing', 'propPointToPointSerial'] as const),
]);

/** Of a stack of layers that are down, only the lowest alarms. */
export function portsDown(ports: PortMap, severities: ReadonlyMap<string, Severity>): Condition[] {
  const fixedSeverity = ({ type }: Port) => severities.get(type ?? '');
  const isDown = (port: Port) =>
    port.operStatus === 'down' &&
    (port.atm !== null || PORT_TYPES.has(port.type) || fixedSeverity(port) !== undefined) &&
    !ports.isDisabled(port);
  const standsOnAlarm = (port: Port) =>
    ports.below(port).some((lower) => isDown(lower) && !ports.below(lower).includes(port));

  return ports.all
    .filter((port) => isDown(port) && !standsOnAlarm(port))
    .map((port) => {
      const layers = [port, ...ports.above(port)];
      return {
        ...ports.about(port),
        type: 'port-down',
        severity: layers.map(fixedSeverity).find(Boolean) ?? severityOf(layers),
        detail: 'It is enabled, and is not up. Check the cable, the card and the far end.',
      };
    });
}

function severityOf(layers: readonly Port[]): Severity {
  if (layers.some(({ atm }) => atm && atm.vcls + atm.vpls > 0)) return 'critical';
  return layers.some(({ atm }) => atm) ? 'major' : 'minor';
}
