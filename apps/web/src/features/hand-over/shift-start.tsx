import { Button, Group } from '@mantine/core';
import { useState } from 'react';
import { useUrlState } from '../../components/ui/location';
import { hoursAgo, TimeInput, timeOf } from '../../components/ui/time-input';

const SHIFT_HOURS = [8, 12, 24] as const;

/** When the shift began. It is in the URL, so that a link shows the next person the same. */
export function useShiftStart(): [string, (since: string) => void] {
  const [url, updateUrl] = useUrlState();
  const [usual] = useState(() => hoursAgo(SHIFT_HOURS[0]));
  return [timeOf(url.since) ?? usual, (since) => void updateUrl({ since })];
}

export function ShiftStart({
  since,
  onChange,
}: {
  since: string;
  onChange: (since: string) => void;
}) {
  return (
    <Group gap="xs" align="end">
      <TimeInput label="Shift began" value={since} onChange={onChange} />
      <Button.Group>
        {SHIFT_HOURS.map((hours) => (
          <Button key={hours} variant="default" onClick={() => onChange(hoursAgo(hours))}>
            {hours} h ago
          </Button>
        ))}
      </Button.Group>
    </Group>
  );
}
