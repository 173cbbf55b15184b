import { NativeSelect } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { useApi } from '../../api';
import { countOf, formatTime } from '../../components/ui/format';
import { LARGEST_PAGE } from '../../components/grid/export-button';
import { addressOf } from './device-facts';
import type { DeviceValues } from './device-values';

/** Gives a new device the record of a removed one. Nothing if no record is kept. */
export function TakeUpField({ form }: { form: UseFormReturnType<DeviceValues> }) {
  const removed = useApi('GET /removed-devices', { query: { limit: LARGEST_PAGE } }).data?.items;
  if (!removed?.length) return null;
  const choices = removed.map((device) => ({
    value: device.id,
    label: [
      `${device.name} (${addressOf(device)})`,
      countOf(device.record.connections, 'connection'),
      `removed ${formatTime(device.removedAt).slice(0, 16)}`,
    ].join(', '),
  }));
  return (
    <NativeSelect
      label="Take up the record of a removed device"
      description="For a spare that takes its place. The same box gets its record back by itself."
      data={[{ value: '', label: 'None' }, ...choices]}
      {...form.getInputProps('takeUp')}
    />
  );
}
