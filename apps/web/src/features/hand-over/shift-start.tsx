import { Button, Group, TextInput } from '@mantine/core';
import { useState } from 'react';
import { formatTime } from '../../components/format';
import { useUrlState } from '../../components/location';

const HOUR_MS = 3_600_000;
const MINUTE_MS = 60_000;
const SHIFT_HOURS = [8, 12, 24] as const;

/** A whole minute, since the input shows no seconds. */
const hoursAgo = (hours: number) =>
  new Date(Math.floor(Date.now() / MINUTE_MS) * MINUTE_MS - hours * HOUR_MS).toISOString();

/** Nothing for a time that is half typed. The API takes years of four digits. */
function timeOf(text: string | undefined): string | undefined {
  const date = new Date(text ?? '');
  return date.getFullYear() >= 1970 && date.getFullYear() < 9999 ? date.toISOString() : undefined;
}

const toInput = (time: string) => formatTime(time).slice(0, 16).replace(' ', 'T');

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
  // While it has the focus, the input keeps what is typed, whether or not that is a time yet.
  const [typed, setTyped] = useState<string>();
  return (
    <Group gap="xs" align="end">
      <TextInput
        type="datetime-local"
        label="Shift began"
        value={typed ?? toInput(since)}
        onChange={({ currentTarget: { value } }) => {
          setTyped(value);
          const time = timeOf(value);
          if (time) onChange(time);
        }}
        onBlur={() => setTyped(undefined)}
      />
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
