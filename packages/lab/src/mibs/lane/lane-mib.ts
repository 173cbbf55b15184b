import type { Chassis } from '../../equipment/chassis';
import { Client } from './client';
import { installClients } from './client-tables';
import { configureFromSpec } from './factory';
import { Host } from './host';
import { installLecs } from './lecs-tables';
import { installBus, installLes } from './les-tables';
import { networkOf, type LaneDevice } from './network';
import type { LaneSpec } from '../../spec/lane';

export function installLaneMib(chassis: Chassis): void {
  const { lane, name } = chassis.hardware.spec;
  const network = networkOf(chassis);
  const converge = () => network.converge();
  // Calls also cross the devices that have no LAN emulation.
  chassis.onPortChange(converge);
  if (!lane) return;

  const device = laneDeviceOf(new Host(chassis, lane, converge));
  configureFromSpec(device.host);
  network.devices.add(device);
  chassis.onShutdown(() => {
    network.devices.delete(device);
    for (const client of device.clients()) client.stop();
    converge();
  });

  if (network.started.has(name)) {
    // Its saved configuration is about to replace the factory's, and clients must not meet that one.
    chassis.after(0, converge);
  } else {
    network.started.add(name);
    for (const server of device.servers()) server.recallErrors();
    converge();
  }
}

function laneDeviceOf(host: Host): LaneDevice {
  const { lecs, les, bus, clients, stations = [] } = host.spec;
  const roles = [lecs && installLecs(host), les && installLes(host), bus && installBus(host)];
  const own = clients && installClients(host);
  const attached = stations.map((spec) => stationOf(host, spec));
  return {
    host,
    servers: () => roles.flatMap((servers) => servers?.all() ?? []),
    clients: () => [...(own?.values() ?? []), ...attached],
  };
}

function stationOf(host: Host, spec: NonNullable<LaneSpec['stations']>[number]): Client {
  const { mac, routeDescriptor, les, proxy = false, elan: name = '' } = spec;
  const { lanType = 'unspecified', frameSize = 'unspecified' } = spec;
  const address = `${host.prefix}${mac}00`;
  const request = { address, mac, routeDescriptor, proxy, name, lanType, frameSize, les };
  return new Client(host, { request: () => (host.isPortUp(spec.ifIndex) ? request : undefined) });
}
