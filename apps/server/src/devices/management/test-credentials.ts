import type { CredentialTest, NewDevice } from '@atm-console/contract';
import { catalogue } from '@atm-console/mib/builtin';
import { createClient, SnmpError, type SnmpClient } from '@atm-console/snmp';
import { readRow } from '../polling';
import { targetOf } from '../registry';

type Address = Omit<NewDevice, 'name'>;

/** Reads the system group. It sends no SET, so a write community is tried by reading with it. */
export async function testCredentials(device: Address): Promise<CredentialTest> {
  const identity = await identify(device);
  if (identity instanceof SnmpError) {
    return { ok: false, message: identity.message, sysName: null, sysDescr: null };
  }

  const answered = `${identity.sysName || 'The device'} answered`;
  const { snmp } = device;
  if (snmp.version === '3') return { ...identity, ok: true, message: `${answered}.` };
  if (snmp.writeCommunity === undefined) {
    return {
      ...identity,
      ok: true,
      message: `${answered}. It has no write community, so it is read-only.`,
    };
  }

  const writer = await identify({ ...device, snmp: { ...snmp, community: snmp.writeCommunity } });
  return writer instanceof SnmpError
    ? {
        ...identity,
        ok: false,
        message: `${answered} the read community, but not the write community. Check its spelling, and its access list on the device.`,
      }
    : { ...identity, ok: true, message: `${answered} both communities.` };
}

async function identify(device: Address) {
  const client: SnmpClient = createClient(targetOf(device));
  try {
    const system = await readRow(client, catalogue.table('system'), '0');
    return {
      sysName: system?.sysName?.toString() ?? null,
      sysDescr: system?.sysDescr?.toString() ?? null,
    };
  } catch (error) {
    if (error instanceof SnmpError) return error;
    throw error;
  } finally {
    client.close();
  }
}
