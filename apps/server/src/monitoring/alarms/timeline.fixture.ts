import type { Alarm, AlarmEntry } from '@atm-console/contract';
import { onTestFinished } from 'vitest';
import { startHarness, type HarnessOptions } from '../../testing/harness';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;

export const UBR = { category: 'ubr', pcr: 100 } as const;

export const crossConnect = (from: number, to: number, vci = 100) =>
  ({
    kind: 'cross-connect',
    from: { ifIndex: from, vpi: 1, vci },
    to: [{ ifIndex: to, vpi: 1, vci }],
    traffic: UBR,
  }) as const;

export const softPvc = (from: number, address = '') =>
  ({
    kind: 'soft-pvc',
    from: { ifIndex: from, vpi: 1, vci: 200 },
    to: [{ address, vpi: 1, vci: 200 }],
    traffic: UBR,
  }) as const;

/** "port-down a ATM1/1" */
export const labelOf = ({ type, deviceName, subject }: Alarm) =>
  `${type} ${deviceName} ${subject}`.trim();

type LabNetwork = HarnessOptions['network'];
type DrivenClock = NonNullable<HarnessOptions['clock']>;
type TimelineOptions = Pick<LabNetwork, 'trunks'> & Pick<HarnessOptions, 'settings'>;

/** Gives a function that starts a timeline on a new clock of this kind. */
export const timelinesOn =
  (newClock: () => DrivenClock) =>
  (specs: LabNetwork['devices'], options: TimelineOptions = {}) =>
    start(newClock(), specs, options);

/** A console and a lab on one driven clock. Every trap is lost, so only polls tell of a fault. */
async function start(clock: DrivenClock, specs: LabNetwork['devices'], options: TimelineOptions) {
  const devices = specs.map((spec) => ({ ...spec, quirks: { ...spec.quirks, trapCopies: 0 } }));
  const network = { devices, trunks: options.trunks };
  const harness = await startHarness({ network, clock, settings: options.settings });
  onTestFinished(() => harness.close());

  async function items<Item>(path: string): Promise<Item[]> {
    return ((await harness.api('GET', path)).body as { items: Item[] }).items;
  }
  const list = (query: string) => items<Alarm>(`/alarms?limit=1000&${query}`);
  const labels = async (query: string) => (await list(query)).map(labelOf).sort();

  async function pollAfter(ms: number): Promise<void> {
    clock.advance(ms);
    await harness.poll();
  }
  await pollAfter(SECOND);

  return Object.assign(harness, {
    clock,
    pollAfter,
    list,
    labels,
    active: () => labels('cleared=false'),
    needingAPerson: () => labels('cleared=false&silenced=false'),
    /** The time in some milliseconds, as the API writes it. */
    timeIn: (ms: number) => new Date(clock.now() + ms).toISOString(),
    async only(type: string): Promise<Alarm> {
      const [alarm, another] = await list(`type=${type}`);
      if (!alarm || another) throw new Error(`There is not just one ${type} alarm.`);
      return alarm;
    },
    history: async (id: string) => (await items<AlarmEntry>(`/alarms/${id}/history`)).reverse(),
  });
}
