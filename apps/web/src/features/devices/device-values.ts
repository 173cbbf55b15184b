import type { BodyOf, Device, DeviceEdit, SnmpSettings } from '@atm-console/contract';
import { readNumber, textOf } from '../../components/form/numbers';

export type DeviceValues = ReturnType<typeof valuesOf>;
type Snmp = Device['snmp'];

const chosen = <Choice>(choice?: Choice): Choice | '' => choice ?? '';

/** What the form starts with. Secrets never come back from the server, so those start blank. */
export function valuesOf(device?: Device) {
  const snmp: Snmp = device?.snmp ?? { version: '2c' };
  return {
    name: device?.name ?? '',
    host: device?.host ?? '',
    port: textOf(device?.port ?? 161),
    readOnly: false,
    takeUp: '',
    snmp: {
      version: snmp.version,
      community: '',
      writeCommunity: '',
      user: snmp.user ?? '',
      authProtocol: chosen(snmp.authProtocol),
      authKey: '',
      privProtocol: chosen(snmp.privProtocol),
      privKey: '',
      timeoutMs: textOf(snmp.timeoutMs),
      retries: textOf(snmp.retries),
      maxInFlight: textOf(snmp.maxInFlight),
      maxRequestsPerSecond: textOf(snmp.maxRequestsPerSecond),
      allowOtherSource: snmp.allowOtherSource ?? false,
    },
  };
}

/** Whether secrets left blank are kept. They are not sent on to another address. */
export function keepsSecrets(values: DeviceValues, device: Device): boolean {
  return (
    values.host.trim() === device.host &&
    readNumber(values.port) === device.port &&
    (values.snmp.version === '3') === (device.snmp.version === '3')
  );
}

/** An edit, in which null removes a setting and undefined keeps it. */
export function editOf({ name, host, port, readOnly, snmp }: DeviceValues) {
  const v3 = snmp.version === '3';
  const authProtocol = (v3 && snmp.authProtocol) || null;
  const privProtocol = (authProtocol && snmp.privProtocol) || null;
  const secret = (needed: unknown, typed: string) => (needed ? typed || undefined : null);
  return {
    name,
    host,
    port: readNumber(port) ?? 161,
    snmp: {
      version: snmp.version,
      community: secret(!v3, snmp.community),
      writeCommunity: secret(!v3 && !readOnly, snmp.writeCommunity),
      user: v3 ? snmp.user : null,
      authProtocol,
      authKey: secret(authProtocol, snmp.authKey),
      privProtocol,
      privKey: secret(privProtocol, snmp.privKey),
      timeoutMs: readNumber(snmp.timeoutMs) ?? null,
      retries: readNumber(snmp.retries) ?? null,
      maxInFlight: readNumber(snmp.maxInFlight) ?? null,
      maxRequestsPerSecond: readNumber(snmp.maxRequestsPerSecond) ?? null,
      allowOtherSource: snmp.allowOtherSource || null,
    },
  } satisfies DeviceEdit;
}

/** A new device has nothing to remove. The server says which settings it still needs. */
export function newDeviceOf(values: DeviceValues): BodyOf<'POST /devices'> {
  const { snmp, ...rest } = editOf(values);
  const given = Object.entries(snmp).filter(([, value]) => value !== null);
  return { ...rest, snmp: Object.fromEntries(given) as SnmpSettings };
}
