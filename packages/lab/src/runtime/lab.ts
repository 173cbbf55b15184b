import { type Address, Endpoint } from '../snmp/agent/endpoint';
import { type Cancel, type Clock, realClock } from '../simulation/clock';
import { LabDevice } from './device';
import type { Chassis } from '../equipment/chassis';
import { type Port, Trunk } from '../equipment/port';
import { keepIn } from './saved-devices';
import { defaultScenarios, type Scenario, scenarioFor } from './scenarios';
import { keepCalling } from '../mibs/soft-pvc/end-systems';
import { Signalling } from '../mibs/soft-pvc/signalling';
import type { NetworkSpec, PortRef, TrunkSpec } from '../spec';
import { type ActualCall, actualCall, type ActualTrunk, actualTrunk } from './actual-state';

interface LabOptions {
  readonly clock?: Clock;
  /** Decides how busy each circuit is, and the like. */
  readonly seed?: number;
  /** The UDP port for the agents, if it is free. */
  readonly port?: number;
  /** A folder in which each device is kept. One that is there already boots with what it had. */
  readonly keepIn?: string;
}

export interface LabTrunk extends TrunkSpec {
  isCut(): boolean;
  cut(): void;
  mend(): void;
}

export interface Lab {
  readonly devices: readonly LabDevice[];
  readonly trunks: readonly LabTrunk[];
  readonly scenarios: readonly Scenario[];
  device(name: string): LabDevice;
  /** The first trunk between two devices. */
  trunk(a: string, b: string): LabTrunk;
  /** The trunks as they are now, in the order of `trunks`. */
  wiring(): ActualTrunk[];
  /** The calls that are connected, one for each leaf. */
  calls(): ActualCall[];
  /** Adds a receiver on loopback for every agent's traps, and returns the way to remove it. */
  sendTrapsTo(receiver: Address): Cancel;
  close(): Promise<void>;
}

export async function startLab(
  network: NetworkSpec,
  { clock = realClock, seed = 1, port, keepIn: folder }: LabOptions = {},
): Promise<Lab> {
  const signalling = new Signalling(clock);
  const trapTargets = new Set<Address>();
  const context = { clock, seed, signalling, trapTargets, running: new Set<Chassis>() };
  const endpoints: Endpoint[] = [];
  const devices: LabDevice[] = [];
  const device = (name: string) =>
    devices.find((one) => one.name === name) ?? fail(`The lab has no device ${name}.`);
  const portAt = (end: PortRef): Port => device(end.device).physicalPort(end.ifIndex);
  const endSystems: Cancel[] = [];

  async function close(): Promise<void> {
    trapTargets.clear();
    for (const stop of endSystems) stop();
    signalling.close();
    for (const one of devices) one.stop();
    await Promise.all(endpoints.map((endpoint) => endpoint.close()));
  }

  try {
    for (const spec of network.devices) {
      if (devices.some(({ name }) => name === spec.name))
        fail(`Two devices are named ${spec.name}.`);
      const endpoint = await Endpoint.open(endpoints.length, endpoints[0]?.port ?? port);
      endpoints.push(endpoint);
      devices.push(new LabDevice(spec, endpoint, context));
    }
    const cables = (network.trunks ?? []).map((spec) => ({
      spec,
      trunk: new Trunk(portAt(spec.a), portAt(spec.b)),
    }));
    const trunks = cables.map(({ spec, trunk }) => leversOf(spec, trunk));
    for (const one of devices) one.start();
    for (const svc of network.svcs ?? [])
      endSystems.push(keepCalling(svc, portAt, signalling, clock));
    const scenarios = (network.scenarios ?? defaultScenarios(network)).map((spec) =>
      scenarioFor(spec, device(spec.device), clock),
    );
    if (folder) for (const one of devices) keepIn(folder, one);
    signalling.flush();
    return {
      devices,
      trunks,
      scenarios,
      device,
      trunk: (a, b) =>
        trunks.find((one) => [one.a.device, one.b.device].sort().join() === [a, b].sort().join()) ??
        fail(`The lab has no trunk between ${a} and ${b}.`),
      wiring: () => cables.map(({ trunk }) => actualTrunk(trunk, signalling.pnni, device)),
      calls: () => signalling.connected.map(actualCall),
      sendTrapsTo({ host, port }) {
        if (!/^(127(\.\d+){3}|localhost)$/.test(host))
          fail(`The lab sends traps only on loopback, not to ${host}.`);
        const target = { host, port };
        trapTargets.add(target);
        return () => trapTargets.delete(target);
      },
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

function leversOf(spec: TrunkSpec, trunk: Trunk): LabTrunk {
  return {
    ...spec,
    isCut: () => trunk.isCut,
    cut: () => trunk.setCut(true),
    mend: () => trunk.setCut(false),
  };
}

function fail(message: string): never {
  throw new Error(message);
}
