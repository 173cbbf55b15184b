import type { Device } from '@atm-console/contract';
import { IconClock, IconProgress } from '@tabler/icons-react';
import type { Status } from '../../components/ui/status';
import type { Concern } from '../../components/ui/use-concerns';
import { countOf } from '../../components/ui/format';

export const DEVICE_STATUSES: Record<Device['state'], Status> = {
  reachable: { tone: 'good', label: 'Reachable' },
  unreachable: { tone: 'bad', label: 'Unreachable' },
  pending: { tone: 'neutral', label: 'Not polled yet', icon: IconClock },
};

export const CONCERN_STATUSES: Record<Concern, Status> = {
  starting: { tone: 'warning', label: 'Starting', icon: IconProgress },
  replaced: { tone: 'bad', label: 'Replaced' },
  duplicate: { tone: 'warning', label: 'Duplicate' },
};

/** A device that answers and is not believed is never shown as plainly reachable. */
export function statusesOf({ state, doubt, sameBoxAs }: Device): Status[] {
  return [
    ...(doubt && state === 'reachable' ? [] : [DEVICE_STATUSES[state]]),
    ...(doubt ? [CONCERN_STATUSES[doubt]] : []),
    ...(sameBoxAs.length > 0 ? [CONCERN_STATUSES.duplicate] : []),
  ];
}

export const AUTH_NAMES: Record<NonNullable<Device['snmp']['authProtocol']>, string> = {
  md5: 'MD5',
  sha: 'SHA-1',
  sha224: 'SHA-224',
  sha256: 'SHA-256',
  sha384: 'SHA-384',
  sha512: 'SHA-512',
};

export const PRIV_NAMES: Record<NonNullable<Device['snmp']['privProtocol']>, string> = {
  des: 'DES',
  aes: 'AES-128',
  aes256b: 'AES-256 (Blumenthal)',
  aes256r: 'AES-256 (Reeder, Cisco)',
};

/** The host, with the port unless that is SNMP's own. */
export function addressOf({ host, port }: Pick<Device, 'host' | 'port'>): string {
  if (port === 161) return host;
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}

export function accessOf({ snmp, writable }: Device): string {
  return `v${snmp.version}, ${writable ? 'read-write' : 'read-only'}`;
}

/** "1.2 s, 48 requests, 1 time-out" */
export function describeEffort(poll: Device['lastPolls']['full']): string | undefined {
  if (!poll) return undefined;
  const { ms, requests, timeouts, dropped } = poll;
  return [
    ms < 1000 ? `${ms} ms` : `${(ms / 1000).toFixed(1)} s`,
    countOf(requests, 'request'),
    timeouts > 0 ? countOf(timeouts, 'time-out') : 'no time-outs',
    ...(dropped > 0 ? [countOf(dropped, 'stray reply', 'stray replies')] : []),
  ].join(', ');
}

export function describeLearnt({ maxVarbinds, ignoresBulk, oneAtATime }: Device['learnt']): string {
  const limits = [
    maxVarbinds && `It is asked for at most ${maxVarbinds} values a reply.`,
    ignoresBulk && 'It ignores GETBULK, so GETNEXT is used.',
    oneAtATime && 'It drops requests that overlap, so it gets one at a time.',
  ];
  return limits.filter(Boolean).join(' ') || 'It has needed no allowances.';
}
