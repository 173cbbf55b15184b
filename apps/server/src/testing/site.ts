/** One lab switch under a console's management, with another customer's circuits on it. */
import type { Connection, Drift } from '@atm-console/contract';
import {
  atmSwitch,
  trunk,
  xylanSwitch,
  type CircuitSpec,
  type Lab,
  type LabDevice,
  type ManualClock,
  type NetworkSpec,
} from '@atm-console/lab';
import type { Answer, Api } from './api';

const STANDARD_AGENTS = {
  'RFC 2515': {},
  'RFC 1695 over v1': { edition: 'rfc1695', version: '1' },
  'createAndGo only': { rowCreation: 'createAndGo' },
  'createAndWait only': { rowCreation: 'createAndWait' },
} as const;

export type Agent = keyof typeof STANDARD_AGENTS | 'Xylan';
export const AGENTS = [...Object.keys(STANDARD_AGENTS), 'Xylan'] as Agent[];

/** The other customer has this contract too, so its descriptor is shared. */
export const SHARED = { category: 'cbr', pcr: 1000 } as const;

/** Ports 1 to 3 are for circuits. Port 4 leads to the far switch. */
const PORT_COUNT = 4;

/** A lab switch places its first call after 150 ms. */
const CALL_SETUP_MS = 150;

/** A lab switch numbers the descriptors that it makes for calls from here. */
const FIRST_CALL_DESCRIPTOR = 16_001;

function neighbours(first: number): CircuitSpec[] {
  const between = (link: { vpi: number; vci?: number }) =>
    ({
      kind: 'cross-connect',
      from: { ifIndex: first, ...link },
      to: [{ ifIndex: first + 1, ...link }],
      traffic: SHARED,
    }) as const;
  return [between({ vpi: 0, vci: 99 }), between({ vpi: 99 })];
}

/** The switch and, if it can make soft PVCs, one for it to call, named "NAME-far". */
export function siteNetwork(
  name: string,
  agent: Agent,
): Required<Pick<NetworkSpec, 'devices' | 'trunks'>> {
  const size = { portCount: PORT_COUNT };
  if (agent === 'Xylan')
    return { devices: [xylanSwitch(name, { ...size, circuits: neighbours(301) })], trunks: [] };

  const options = { ...size, ...STANDARD_AGENTS[agent], linkCounters: false };
  const far = `${name}-far`;
  return {
    devices: [atmSwitch(name, { ...options, circuits: neighbours(1) }), atmSwitch(far, options)],
    trunks: [trunk(name, PORT_COUNT, far, PORT_COUNT)],
  };
}

export type Request = Parameters<Api>;

export interface Site {
  readonly id: string;
  readonly device: LabDevice;
  readonly api: Api;
  /** What the names of its ATM tables and columns begin with. */
  readonly prefix: 'atm' | 'atmx';
  /** An end for a request, on the first, second or third port. */
  end(port: number, vpi: number, vci?: number): object;
  /** The instance of the link at the same end. */
  link(port: number, vpi: number, vci?: number): string;
  /** The soft PVC address of one of the far switch's ports. */
  farAddress(port: number): string;
  /** Whether a row is one that the switch makes and drops by itself, for calls to the far switch. */
  isForCalls(table: string, instance: string): boolean;
  /** Like `api`, but rejects unless the request succeeds, and resolves to the body. */
  readonly must: <Body>(...request: Request) => Promise<Body>;
  create(body: object): Promise<Connection>;
  connections(): Promise<Connection[]>;
  drift(): Promise<Drift[]>;
  poll(): Promise<void>;
  letCallsConnect(): void;
}

export interface Surroundings {
  readonly api: Api;
  readonly lab: Lab;
  readonly clock: ManualClock;
  readonly timing: { readonly timeoutMs: number; readonly retries: number };
}

/** Adds a lab device to the console, and polls it. */
export async function manage(name: string, surroundings: Surroundings): Promise<Site> {
  const { api, lab, clock, timing } = surroundings;
  const device = lab.device(name);
  const isXylan = device.spec.kind === 'xylan-switch';
  const must = async <Body>(...request: Request) => bodyOf(await api(...request)) as Body;
  const { host, port, snmp } = device;
  const { id } = await must<{ id: string }>('POST', '/devices', {
    name,
    host,
    port,
    snmp: { ...snmp, ...timing },
  });
  const list = async <Item>(path: string) =>
    (await must<{ items: Item[] }>('GET', `${path}?deviceId=${id}&limit=1000`)).items;
  const portOf = (number: number) =>
    isXylan ? { slot: 3, port: number } : { ifIndex: device.ports[number - 1]?.ifIndex };

  const site: Site = {
    id,
    device,
    api,
    prefix: isXylan ? 'atmx' : 'atm',
    end: (number, vpi, vci) => ({ deviceId: id, ...portOf(number), vpi, vci }),
    link: (number, vpi, vci) => [...Object.values(portOf(number)), vpi, vci ?? []].flat().join('.'),
    farAddress: (number) => lab.device(`${name}-far`).ports[number - 1]?.softPvcAddress ?? '',
    isForCalls(table, instance) {
      if (!lab.devices.some((other) => other.name === `${name}-far`)) return false;
      if (table === 'atmTrafficDescrParamTable') return Number(instance) >= FIRST_CALL_DESCRIPTOR;
      return /^atmV[cp]lTable$/.test(table) && instance.startsWith(`${PORT_COUNT}.`);
    },
    must,
    create: (body) => must('POST', '/connections', body),
    connections: () => list('/connections'),
    drift: () => list('/drift'),
    poll: () => must('POST', `/devices/${id}/poll`),
    letCallsConnect: () => clock.advance(CALL_SETUP_MS),
  };
  await site.poll();
  return site;
}

function bodyOf({ status, body }: Answer): unknown {
  if (status >= 300) throw new Error(`The console answered ${status}: ${JSON.stringify(body)}`);
  return body;
}
