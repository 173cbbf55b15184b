import { startLab, type Lab, type ManualClock, type NetworkSpec } from '@atm-console/lab';
import { pino, type Logger } from 'pino';
import { startConsole, type RunningConsole } from '../console';
import type { Router } from '../platform/http/router';
import type { Settings } from '../platform/settings';
import type { Vendor } from '../vendors';
import { apiOf, type Api } from './api';
import { removeStore, testSettings } from './settings';
import { storeAtRest } from './store-at-rest';

export interface HarnessOptions {
  readonly network: NetworkSpec;
  /** Drives the lab and the console alike, but only the console follows a step of its `host`. */
  readonly clock?: ManualClock;
  /** Scheduled polls are a day apart unless these say otherwise. */
  readonly settings?: Partial<Settings>;
  /** For every device. A test that waits for many time-outs may want shorter ones. */
  readonly snmp?: { readonly timeoutMs?: number; readonly retries?: number };
  /** False leaves the console without devices. */
  readonly addDevices?: boolean;
  readonly log?: Logger;
  readonly vendors?: readonly Vendor[];
  readonly extraRoutes?: (route: Router) => void;
}

export interface Harness {
  readonly lab: Lab;
  /** Another one after each `restart`. */
  readonly console: RunningConsole;
  readonly api: Api;
  deviceId(name: string): string;
  /** Reads all of one device's tables, or of every device's. */
  poll(name?: string): Promise<void>;
  /** Stops the console and starts it on the same store. The lab runs on. */
  restart(whileStopped?: () => unknown): Promise<void>;
  close(): Promise<void>;
}

const SNMP_TIMING = { timeoutMs: 500, retries: 2 };

/** A real console that manages a real lab over UDP, with every device added and polled. */
export async function startHarness(options: HarnessOptions): Promise<Harness> {
  const { network, clock, extraRoutes, vendors, log = pino({ level: 'silent' }) } = options;
  const settings = await testSettings(options.settings);
  const lab = await startLab(network, { clock });
  const ids = new Map<string, string>();
  let stopTraps: (() => void) | undefined;

  async function start() {
    const surroundings = { clock: clock?.host, log, extraRoutes, vendors, alone: true };
    const started = await startConsole(settings, surroundings);
    stopTraps?.();
    if (started.trapPort)
      stopTraps = lab.sendTrapsTo({ host: settings.trapHost, port: started.trapPort });
    return started;
  }

  function deviceId(name: string): string {
    const id = ids.get(name);
    if (!id) throw new Error(`The harness added no device named ${name}.`);
    return id;
  }

  async function poll(name?: string) {
    const polled = name ? [deviceId(name)] : [...ids.values()];
    await atRest(() => Promise.all(polled.map((id) => running.services.pollNow(id))));
  }

  async function atRest<T>(work: () => Promise<T>): Promise<T> {
    await storeAtRest(running);
    return work().finally(() => storeAtRest(running));
  }

  /** Adding a device schedules its first poll, which a driven clock has to be told to start. */
  async function finishFirstPolls() {
    const { agents, connections, poller } = running.services;
    await atRest(() => Promise.resolve(clock?.advance(0)));
    await atRest(() => Promise.all([...ids.values()].map((id) => poller.catchUp(id))));
    await atRest(() => agents.lock.idle().then(connections.caughtUp));
  }

  let running = await start();
  const api = apiOf(() => running.app);
  for (const { name, host, port, snmp } of options.addDevices === false ? [] : lab.devices) {
    const device = { name, host, port, snmp: { ...snmp, ...SNMP_TIMING, ...options.snmp } };
    ids.set(name, (await running.services.devices.add(device)).id);
  }
  await finishFirstPolls();

  return {
    lab,
    get console() {
      return running;
    },
    api: (...request) => atRest(() => api(...request)),
    deviceId,
    poll,
    async restart(whileStopped) {
      await running.close();
      await whileStopped?.();
      running = await start();
      await storeAtRest(running);
    },
    async close() {
      await running.close();
      await lab.close();
      if (!options.settings?.dataDir) await removeStore(settings);
    },
  };
}
