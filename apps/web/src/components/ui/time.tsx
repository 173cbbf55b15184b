import { useSyncExternalStore } from 'react';
import { formatRelative, formatTime } from './format';

const listeners = new Set<() => void>();
setInterval(() => listeners.forEach((listener) => listener()), 1000);

function everySecond(listener: () => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

interface TimeProps {
  /** ISO 8601. */
  value: string | null | undefined;
  /** What to show for no time. */
  fallback?: string;
}

/** "2025-03-09 14:05:09", in the browser's time zone. */
export function Time({ value, fallback = '–' }: TimeProps) {
  if (!value) return fallback;
  return (
    <time dateTime={value} title={new Date(value).toUTCString()}>
      {formatTime(value)}
    </time>
  );
}

/** "12 s ago", kept current, with the exact time on hover. */
export function RelativeTime({ value, fallback = '–' }: TimeProps) {
  const text = useSyncExternalStore(everySecond, () => value && formatRelative(value, Date.now()));
  if (!value) return fallback;
  return (
    <time dateTime={value} title={formatTime(value)}>
      {text}
    </time>
  );
}
