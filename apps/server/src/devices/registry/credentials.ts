import type { Device, SnmpSettings } from '@atm-console/contract';
import type { Target } from '@atm-console/snmp';
import { Problem } from '../../platform/problem';
import { fromJson, toJson, type SecretBox } from '../../platform/store';
import type { DeviceRow } from './schema';

export const SECRET_FIELDS = ['community', 'writeCommunity', 'authKey', 'privKey'] as const;

const DEFAULT_TIMEOUT_MS = 2000;
const DEFAULT_RETRIES = 2;

type SnmpColumns = Pick<DeviceRow, 'snmp' | 'secrets' | 'writable'>;

export function sealSettings(box: SecretBox, settings: SnmpSettings): SnmpColumns {
  const fields = Object.entries(settings);
  const isSecret = ([name]: [string, unknown]) => SECRET_FIELDS.some((secret) => secret === name);
  const open = Object.fromEntries(fields.filter((field) => !isSecret(field))) as Device['snmp'];
  return {
    snmp: toJson(open),
    secrets: box.seal(JSON.stringify(Object.fromEntries(fields.filter(isSecret)))),
    writable: settings.version === '3' || settings.writeCommunity !== undefined ? 1 : 0,
  };
}

export function openSettings(box: SecretBox, device: SnmpColumns): SnmpSettings {
  const secrets = JSON.parse(box.open(device.secrets)) as object;
  return { ...fromJson(device.snmp), ...secrets } as SnmpSettings;
}

/** Stands for a secret that cannot be decrypted. No real one is empty. */
export const LOST_SECRET = '';

/** What an edit starts from, since entering the secrets again is the cure for a lost key. */
export function settingsToEdit(box: SecretBox, device: SnmpColumns): SnmpSettings {
  try {
    return openSettings(box, device);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const open = fromJson(device.snmp);
    const had =
      open.version === '3'
        ? { authKey: open.authProtocol, privKey: open.privProtocol }
        : { community: true, writeCommunity: device.writable };
    const lost = Object.entries(had).flatMap(([field, wasSet]) =>
      wasSet ? [[field, LOST_SECRET] as const] : [],
    );
    return { ...open, ...Object.fromEntries(lost) } as SnmpSettings;
  }
}

export function targetOf(device: { host: string; port: number; snmp: SnmpSettings }): Target {
  const {
    timeoutMs,
    retries,
    maxInFlight,
    maxRequestsPerSecond,
    allowOtherSource,
    ...credentials
  } = device.snmp;
  return {
    host: device.host,
    port: device.port,
    credentials,
    timeoutMs: timeoutMs ?? DEFAULT_TIMEOUT_MS,
    retries: retries ?? DEFAULT_RETRIES,
    maxInFlight,
    maxRequestsPerSecond,
    allowOtherSource,
  };
}
