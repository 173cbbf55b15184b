import type { Device } from '@atm-console/contract';
import type { Devices } from '../../devices/management';
import { openSettings, requireDevice } from '../../devices/registry';
import type { Context } from '../../platform/context';
import { notFound, Problem } from '../../platform/problem';
import { isAllowed } from './ranges';
import { lastSearch, listFindings, LOCK } from './repository';

/** The address comes from the finding and never from the caller, as the seed's secrets go there. */
export function addFinding(
  context: Context,
  devices: Devices,
  id: string,
  name: string,
): Promise<Device> {
  const { db, jobs, secrets } = context;
  return jobs.lock.hold(LOCK, async () => {
    const search = await lastSearch(context);
    const finding = (await listFindings(db)).find((one) => one.id === id);
    if (!search || !finding) throw notFound('finding', id);
    const { host, version, status } = finding;
    if (status === 'managed')
      throw new Problem(409, `${host} is managed already, as ${finding.name}.`);
    if (!host || !version) {
      throw new Problem(
        409,
        'Only a device that answered can be added here. Add this one under Devices.',
      );
    }
    if (!(await isAllowed(db, host)))
      throw new Problem(409, `${host} is no longer in an allowed range.`);

    const seed = await requireDevice(db, search.deviceId);
    const settings = openSettings(secrets, seed);
    if ((settings.version === '3') !== (version === '3')) {
      throw new Problem(409, `The credentials of ${seed.name} have changed. Search again.`);
    }
    const snmp = settings.version === '3' || version === '3' ? settings : { ...settings, version };
    const device = await devices.add({ name, host, port: seed.port, snmp });
    context.events.publish({ topic: 'discovery' });
    return device;
  });
}
