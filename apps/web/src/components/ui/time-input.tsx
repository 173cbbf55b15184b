import { TextInput, type TextInputProps } from '@mantine/core';
import { useState } from 'react';
import { formatTime } from './format';

const HOUR_MS = 3_600_000;
const MINUTE_MS = 60_000;

/** A whole minute, since the input shows no seconds. */
export const hoursAgo = (hours: number) =>
  new Date(Math.floor(Date.now() / MINUTE_MS) * MINUTE_MS - hours * HOUR_MS).toISOString();

/** Nothing for a time that is half typed. The API takes years of four digits. */
export function timeOf(text: string | undefined): string | undefined {
  const date = new Date(text ?? '');
  return date.getFullYear() >= 1970 && date.getFullYear() < 9999 ? date.toISOString() : undefined;
}

const toInput = (time: string) => formatTime(time).slice(0, 16).replace(' ', 'T');

interface TimeInputProps extends Pick<TextInputProps, 'label' | 'error'> {
  /** ISO 8601. */
  value: string | undefined;
  onChange: (time: string) => void;
}

/** A date and time in the browser's zone, which takes effect as soon as it is whole. */
export function TimeInput({ value, onChange, ...input }: TimeInputProps) {
  // While it has the focus, the input keeps what is typed, whether or not that is a time yet.
  const [typed, setTyped] = useState<string>();
  return (
    <TextInput
      {...input}
      type="datetime-local"
      value={typed ?? (value ? toInput(value) : '')}
      onChange={({ currentTarget }) => {
        setTyped(currentTarget.value);
        const time = timeOf(currentTarget.value);
        if (time) onChange(time);
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}
