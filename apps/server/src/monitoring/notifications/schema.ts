import type { Alarm, ChannelTarget, Delivery, Severity } from '@atm-console/contract';
import type { Json } from '../../platform/store';

/** What a channel is told about an alarm. */
export interface AlarmEvent {
  readonly kind: 'raised' | 'changed' | 'cleared';
  readonly at: string;
  readonly alarm: Alarm;
}

export interface ChannelRow {
  id: string;
  name: string;
  enabled: 0 | 1;
  min_severity: Severity;
  /** Not references: a channel whose devices are all removed must not become one for all. */
  device_ids: Json<string[]>;
  /** With a webhook's URL masked, once `url` holds the whole of it. */
  target: Json<ChannelTarget>;
  /** Sealed. */
  url: string | null;
  /** Sealed. */
  secret: string | null;
  search: string;
}

/** One raise of an alarm, for one channel. */
export interface Occurrence {
  channel_id: string;
  alarm_id: string;
  raise_count: number;
}

/** An active alarm whose raise is sent or on its way, and whose clear is therefore owed. */
export interface ToldRow extends Occurrence {
  severity: Severity;
}

/** An event that is not yet in a message. */
interface OutboxRow extends Occurrence {
  position: number;
  kind: AlarmEvent['kind'];
  data: Json<AlarmEvent>;
}

/** A message. A channel has at most one that is pending, which keeps its events in order. */
export interface DeliveryRow {
  id: string;
  channel_id: string;
  /** Rises by one with each message of the channel. */
  position: number;
  state: Delivery['state'];
  subject: string;
  event_count: number;
  /** Emptied once it is no longer pending. */
  events: Json<AlarmEvent[]>;
  created_at: string;
  attempts: number;
  last_attempt_at: string | null;
  next_attempt_at: string | null;
  problem: string | null;
  search: string;
}

declare module '../../platform/store/schema' {
  interface Database {
    notification_channels: ChannelRow;
    notification_told: ToldRow;
    notification_outbox: OutboxRow;
    notification_deliveries: DeliveryRow;
  }
}
