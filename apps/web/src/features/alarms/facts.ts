import type { Alarm } from '@atm-console/contract';
import { countOf } from '../../components/ui/format';
import { paths } from '../../components/ui/paths';

export const MAINTENANCE_PATH = '/alarms/maintenance';

type Named = Pick<Alarm, 'title' | 'deviceName' | 'subject'>;

export const alarmPath = (id: string) => `/alarms/${id}`;

/** "duluth-core ATM1/1" */
export const placeOf = ({ deviceName, subject }: Named) => `${deviceName} ${subject}`.trim();

/** "Port down on duluth-core ATM1/1" */
export const nameOf = (alarm: Named) => `${alarm.title} on ${placeOf(alarm)}`;

/** The page of what the alarm is about. */
export function resourceOf(alarm: Alarm): { label: string; href: string } {
  const { deviceId, changeId, connectionId, ifIndex, portName, type } = alarm;
  if (changeId) return { label: 'change', href: paths.change(changeId) };
  if (connectionId) return { label: 'connection', href: paths.connection(connectionId) };
  if (type.startsWith('idsl-') && ifIndex) {
    return { label: 'line', href: paths.idslLine(deviceId, ifIndex) };
  }
  if (portName) return { label: 'port', href: paths.device(deviceId, 'ports', { q: portName }) };
  return { label: 'device', href: paths.device(deviceId) };
}

/** What an operator does about an alarm, where one dialog does it. */
export function remedyOf({ type, cleared, deviceId }: Alarm) {
  if (cleared) return undefined;
  if (type === 'configuration-lost') return { label: 'Restore', href: paths.restore(deviceId) };
  if (type !== 'device-replaced') return undefined;
  return { label: 'Review the replacement', href: paths.replacement(deviceId) };
}

/** "12 circuits · Arrowhead Power, Lake Bank" */
export function describeAffected({ affected, connectionId, circuitId, subject }: Alarm): string {
  const { total, circuits, customers } = affected;
  const name = connectionId && circuits[0]?.name;
  const what = name ? name !== subject && name : total > 0 && countOf(total, 'circuit');
  return [circuitId, what, customers.join(', ')].filter(Boolean).join(' · ');
}
