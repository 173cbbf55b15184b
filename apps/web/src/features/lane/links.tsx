import { formatMac } from '@atm-console/atm';
import type { LaneClient, LaneServer } from '@atm-console/contract';
import { Text } from '@mantine/core';
import { TextLink } from '../../components/ui/link';
import { paths } from '../../components/ui/paths';

export function ElanLink({ name }: { name: string | null }) {
  return name && <TextLink href={paths.elan(name)}>{name}</TextLink>;
}

export function ServerLink({
  server,
}: {
  server: Pick<LaneServer, 'deviceId' | 'deviceName' | 'role'>;
}) {
  const href = paths.device(server.deviceId, 'lane', { section: server.role });
  return <TextLink href={href}>{server.deviceName}</TextLink>;
}

export function ClientLink({ client: { deviceId, name } }: { client: LaneClient }) {
  if (!deviceId) return name;
  return <TextLink href={paths.device(deviceId, 'lane', { section: 'clients' })}>{name}</TextLink>;
}

export function Mac({ value }: { value: string | null }) {
  return (
    value && (
      <Text span ff="monospace" size="xs">
        {formatMac(value)}
      </Text>
    )
  );
}
