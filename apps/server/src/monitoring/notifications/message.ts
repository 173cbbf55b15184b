import { SEVERITIES, type Alarm } from '@atm-console/contract';
import type { AlarmEvent } from './schema';

const MAX_SUBJECT_LENGTH = 160;

export interface Message {
  /** The same in every attempt, so that a receiver can tell a repeat. */
  readonly id: string;
  readonly subject: string;
  /** None in a test. */
  readonly events: readonly AlarmEvent[];
}

/** Stops a device's text from starting a new line or header, or reversing the text's direction. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu, ' ').trim();
}

/** Leads with the worst news, since that may be all that a pager shows. */
export function subjectOf(events: readonly AlarmEvent[]): string {
  const [worst] = events.toSorted((a, b) => urgency(a) - urgency(b));
  const headline = [...(worst ? headlineOf(worst) : '')].slice(0, MAX_SUBJECT_LENGTH).join('');
  return events.length > 1 ? `${headline} (and ${events.length - 1} more)` : headline;
}

function urgency({ kind, alarm }: AlarmEvent): number {
  return kind === 'cleared' ? SEVERITIES.length : SEVERITIES.indexOf(alarm.severity);
}

function headlineOf({ kind, alarm }: AlarmEvent): string {
  const tag = { raised: alarm.severity, changed: `now ${alarm.severity}`, cleared: 'cleared' }[
    kind
  ];
  return oneLine(`[${tag.toUpperCase()}] ${alarm.title}: ${alarm.deviceName} ${alarm.subject}`);
}

/** The body of a mail. */
export function textOf({ events }: Message): string {
  if (events.length === 0) return 'This is a test. Alarms will reach you this way.\n';
  return events.map(paragraphOf).join('\n');
}

function paragraphOf(event: AlarmEvent): string {
  const { kind, at, alarm } = event;
  const details = [
    `${at.slice(0, 19).replace('T', ' ')} UTC`,
    kind !== 'cleared' && alarm.detail,
    alarm.circuitId && `Circuit ID: ${alarm.circuitId}`,
    ...affectedBy(alarm),
    alarm.flapping && `It is flapping, and was raised ${alarm.raiseCount} times.`,
  ];
  const lines = details.flatMap((detail) => (detail ? `  ${oneLine(detail)}\n` : []));
  return `${headlineOf(event)}\n${lines.join('')}`;
}

function affectedBy({ affected: { total, circuits, customers } }: Alarm): (string | false)[] {
  const more = total > circuits.length ? ` and ${total - circuits.length} more` : '';
  return [
    total > 0 && `Circuits: ${circuits.map(({ name }) => name).join(', ')}${more}`,
    customers.length > 0 && `Customers: ${customers.join(', ')}`,
  ];
}
