import { formatIdentifier } from '@atm-console/atm';
import type { NamedLink } from '@atm-console/contract';
import { paths } from '../ui/paths';
import { usePorts } from './use-ports';

/** "ATM1/0/2 8/35" */
export function linkName(link: Omit<NamedLink, 'portKey'>): string {
  return `${link.portName} ${formatIdentifier(link)}`;
}

/** A grid's filter by a device's ATM ports. */
export function usePortFilter(deviceId: string) {
  const options = usePorts(deviceId, { atm: true }).map(({ key, name }) => ({
    value: key,
    label: name,
  }));
  return { name: 'portKey', label: 'Port', options } as const;
}

/** The chart of a link's rates. */
export function ratesPath(deviceId: string, { portKey, vpi, vci }: Omit<NamedLink, 'portName'>) {
  const chart = [portKey, vpi, vci].filter((part) => part !== undefined).join('-');
  return paths.device(deviceId, 'rates', { kind: vci === undefined ? 'vpl' : 'vcl', chart });
}
