const SPANS = [
  [86_400, 'd'],
  [3600, 'h'],
  [60, 'min'],
  [1, 's'],
] as const;

/** "12,345" */
export function formatNumber(value: number | bigint): string {
  return value.toLocaleString('en');
}

/** "1 link", "1,200 links" */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(count)} ${count === 1 ? singular : plural}`;
}

/** "3 d 4 h", or "3 d" with one unit. */
export function formatDuration(seconds: number, units = 2): string {
  const first = SPANS.findIndex(([size]) => seconds >= size);
  if (first < 0) return '0 s';
  let rest = seconds;
  return SPANS.slice(first, first + units)
    .flatMap(([size, unit]) => {
      const count = Math.floor(rest / size);
      rest %= size;
      return count > 0 ? [`${count} ${unit}`] : [];
    })
    .join(' ');
}

/** A browser's clock and the server's differ a little, which must not put a poll in the future. */
const JUST_NOW_S = 5;

/** "12 s ago", "in 3 d" */
export function formatRelative(time: string, now: number): string {
  const seconds = (now - Date.parse(time)) / 1000;
  if (Math.abs(seconds) < JUST_NOW_S) return 'just now';
  const span = formatDuration(Math.abs(seconds), 1);
  return seconds > 0 ? `${span} ago` : `in ${span}`;
}

/** "2025-03-09 14:05:09", in the browser's time zone. */
export function formatTime(time: string | number): string {
  const date = new Date(time);
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, 19).replace('T', ' ');
}
