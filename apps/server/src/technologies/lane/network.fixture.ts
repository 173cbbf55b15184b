import { atmSwitch, laneAddress, manualClock, trunk, type LaneSpec } from '@atm-console/lab';
import { expect, onTestFinished } from 'vitest';
import { startHarness, type Api, type HarnessOptions } from '../../testing';
import { LANE_TABLES } from './tables';

export const MAC = '02000000000a';
export const OTHER_MAC = '02000000000b';

export const addressOn = (device: string, role: 'lecs' | 'les' | 'bus', index = 1): string =>
  laneAddress(atmSwitch(device), role, index);

export const RED = { name: 'red', les: addressOn('servers', 'les'), rules: [{ mac: MAC }] };

type Name = 'config' | 'servers' | 'edge';

const USUAL: Record<Name, LaneSpec> = {
  config: { lecs: [{ policies: [['byMacAddr'], ['byElanName']] }], elans: [RED] },
  servers: { les: [{ elan: 'red' }], bus: [{ elan: 'red' }] },
  edge: { bus: [], clients: [{ mac: MAC, elan: 'red' }] },
};

/** For a server that is given a PVC. */
const PVC = {
  kind: 'terminated',
  from: { ifIndex: 4, vpi: 0, vci: 50 },
  traffic: { category: 'ubr', pcr: 100 },
} as const;

const ROW_CREATION = { config: 'both', servers: 'createAndWait', edge: 'createAndGo' } as const;

/** Three switches in a row, each making rows its own way: the LECS, "red"'s servers, a client. */
export async function startLane(
  changes: Partial<Record<Name, LaneSpec>> = {},
  snmp?: HarnessOptions['snmp'],
  edition?: 'rfc1695',
) {
  const clock = manualClock();
  const devices = (['config', 'servers', 'edge'] as const).map((name) =>
    atmSwitch(name, {
      portCount: 4,
      ...(name === 'servers' && edition && { edition }),
      rowCreation: ROW_CREATION[name],
      circuits: name === 'servers' ? [PVC] : [],
      lane: { ...USUAL[name], ...changes[name] },
    }),
  );
  const trunks = [trunk('config', 1, 'servers', 1), trunk('servers', 2, 'edge', 1)];
  const harness = await startHarness({ network: { devices, trunks }, clock, snmp });
  onTestFinished(() => harness.close());

  async function must(...request: Parameters<Api>) {
    const { status, body } = await harness.api(...request);
    expect(status, JSON.stringify(body)).toBeLessThan(300);
    return body;
  }

  return {
    ...harness,
    clock,
    must,
    get: (path: string) => must('GET', path),
    /** Lets clients try again, and reads the LANE tables of every device. */
    async settle(ms = 1000) {
      clock.advance(ms);
      const scopes = LANE_TABLES.map((table) => ({ table }));
      const { poller } = harness.console.services;
      await Promise.all(devices.map(({ name }) => poller.refresh(harness.deviceId(name), scopes)));
    },
  };
}
