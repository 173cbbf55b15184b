import type { Device, Port, ResponseOf } from '@atm-console/contract';
import { useQueries } from '@tanstack/react-query';
import { readOptions } from '../../api/query-client';
import { LARGEST_PAGE } from '../../components/grid/export-button';
import { useDevices } from '../../components/network/use-devices';

export interface PortRef {
  deviceId?: string;
  portKey?: string;
}

type PortList = ResponseOf<'GET /devices/{id}/ports'>;

/** The devices, and the ATM ports of those that a circuit touches. */
export interface Network {
  devices: Device[];
  deviceAt: (end: PortRef) => Device | undefined;
  /** Undefined until they are loaded. */
  portsAt: (end: PortRef) => PortList | undefined;
  portAt: (end: PortRef) => Port | undefined;
  /** Why some of it could not be loaded. */
  error: Error | undefined;
}

export function useNetwork(ends: readonly PortRef[]): Network {
  const deviceRead = useDevices();
  const devices = deviceRead.data?.items ?? [];
  const deviceAt = (end: PortRef) => devices.find(({ id }) => id === end.deviceId);
  const ids = [...new Set(ends.flatMap((end) => deviceAt(end)?.id ?? []))];
  const portReads = useQueries({
    queries: ids.map((id) =>
      readOptions<PortList>('GET /devices/{id}/ports', {
        params: { id },
        query: { atm: true, limit: LARGEST_PAGE },
      }),
    ),
  });
  const portsAt = (end: PortRef) => portReads[ids.indexOf(end.deviceId ?? '')]?.data;

  return {
    devices,
    deviceAt,
    portsAt,
    portAt: (end) => portsAt(end)?.items.find(({ key }) => key === end.portKey),
    error: [deviceRead, ...portReads].find(({ error }) => error)?.error ?? undefined,
  };
}

export function canProvision(device: Device): boolean {
  return device.writable && device.dialect !== null;
}
