import { Code } from '@mantine/core';
import { useApi } from '../../api';
import { countOf } from '../../components/ui/format';
import { Notice } from '../../components/ui/status';

export function UnheardNotice({ deviceId }: { deviceId?: string }) {
  const { data: receiver } = useApi('GET /traps/receiver');
  const unheard = receiver?.unheardDeviceIds.filter((id) => !deviceId || id === deviceId) ?? [];
  if (unheard.length === 0) return null;
  return (
    <Notice tone="warning">
      No trap can arrive from {deviceId ? 'this device' : countOf(unheard.length, 'device')},
      because the console listens for traps only on {receiver?.host}. A fault shows only at the next
      poll. Start the console with <Code>--trap-host 0.0.0.0</Code>.
    </Notice>
  );
}
