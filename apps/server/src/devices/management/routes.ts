import type { Context } from '../../platform/context';
import type { Router } from '../../platform/http';
import { getDevice, listDevices } from '../registry';
import type { Devices } from './service';
import { testCredentials } from './test-credentials';

export function deviceRoutes(
  route: Router,
  context: Context,
  devices: Devices,
  pollNow: (deviceId: string) => Promise<void>,
) {
  route('GET /devices', ({ query }) => listDevices(context, query));
  route('POST /devices', ({ body }) => devices.add(body));
  route('POST /devices/test', ({ body }) => testCredentials(body));
  route('GET /devices/{id}', ({ params }) => getDevice(context, params.id));
  route('PATCH /devices/{id}', ({ params, body }) => devices.edit(params.id, body));
  route('POST /devices/{id}/test', ({ params, body }) => devices.test(params.id, body ?? {}));

  route('DELETE /devices/{id}', async ({ params }) => {
    const device = await getDevice(context, params.id);
    await devices.remove(params.id);
    return device;
  });

  route('POST /devices/{id}/poll', async ({ params }) => {
    await pollNow(params.id);
    return getDevice(context, params.id);
  });
}
