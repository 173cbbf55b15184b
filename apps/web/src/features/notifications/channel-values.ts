import type { Channel, ChannelTarget, Severity } from '@atm-console/contract';
import { readNumber, textOf } from '../../components/form/numbers';

export type Security = Extract<ChannelTarget, { kind: 'email' }>['security'];

export const KINDS: Record<ChannelTarget['kind'], string> = { email: 'E-mail', webhook: 'Webhook' };

export const SECURITIES: Record<Security, { label: string; port: number }> = {
  starttls: { label: 'STARTTLS', port: 587 },
  tls: { label: 'TLS', port: 465 },
  none: { label: 'None', port: 25 },
};

export const THRESHOLDS: Record<Severity, string> = {
  critical: 'Critical only',
  major: 'Major and worse',
  minor: 'Minor and worse',
  warning: 'Every severity',
};

/** The fields of both kinds, so that a look at the other kind loses nothing that was typed. */
export function valuesOf(channel?: Channel) {
  const { target } = channel ?? {};
  const email = target?.kind === 'email' ? target : undefined;
  return {
    name: channel?.name ?? '',
    enabled: channel?.enabled ?? true,
    minSeverity: channel?.minSeverity ?? 'major',
    deviceIds: channel?.deviceIds ?? [],
    secret: '',
    unsigned: false,
    target: {
      kind: target?.kind ?? 'email',
      url: target?.kind === 'webhook' ? target.url : '',
      host: email?.host ?? '',
      port: textOf(email?.port ?? SECURITIES.starttls.port),
      security: email?.security ?? 'starttls',
      username: email?.username ?? '',
      from: email?.from ?? '',
      to: email?.to.join(', ') ?? '',
    },
  };
}

export type ChannelValues = ReturnType<typeof valuesOf>;

export function destinationOf({ target, secret, unsigned }: ChannelValues) {
  const { kind, url, ...email } = target;
  if (kind === 'webhook') {
    return { target: { kind, url }, secret: unsigned ? null : secret || undefined };
  }
  const port = readNumber(email.port) ?? 0;
  const to = email.to.split(/[\s,;]+/).filter(Boolean);
  return { target: { kind, ...email, port, to }, secret: secret || undefined };
}

export function bodyOf(values: ChannelValues) {
  const { name, enabled, minSeverity, deviceIds } = values;
  return { name, enabled, minSeverity, deviceIds, ...destinationOf(values) };
}

/** The recipients are typed into one field. */
export const fieldOf = (path: string) => path.replace(/^(target\.to)\..*/, '$1');
