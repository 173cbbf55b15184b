/** AVIDIA-IDSL-MIB. Hours and days are those of the lab's clock, in UTC. */
import { Refusal } from '../../snmp/agent/refusal';
import type { Edit, StoredRow, Table } from '../../snmp/agent/table';
import type { Cancel } from '../../simulation/clock';
import type { Chassis } from '../../equipment/chassis';
import type { IdslShelfSpec } from '../../spec';
import { assessAlarms } from './alarms';
import { countErrors, isImpaired, type Monitoring } from './errors';
import type { Loop } from './loop';
import { type Counts, DAY, HOUR, Performance, type Period } from './performance';
import { installProfiles, type Profiles } from './profiles';

/** The bits of avIdslDiagCode that have an effect here. The third, 2, is a loopback. */
const CLEAR_STATISTICS = 1;
const CORRUPT_CRC = 4;

const COUNTS: readonly (keyof Counts)[] = [
  'BENet',
  'ESNet',
  'SESNet',
  'BECust',
  'ESCust',
  'SESCust',
];

interface Line {
  readonly loop: Loop;
  readonly performance: Performance;
}

/** `since` is when the counting began, which may be in the past. */
export function installIdslMib(
  chassis: Chassis,
  spec: IdslShelfSpec,
  loops: readonly Loop[],
  since: number,
): void {
  new Shelf(chassis, spec, loops).start(Math.floor(since / 1000));
}

class Shelf {
  private readonly chassis: Chassis;
  private readonly lines: ReadonlyMap<number, Line>;
  private readonly profiles: Profiles;
  private readonly alarms: Table;
  private readonly status: Table;
  private readonly intervals: Record<Period, Table>;
  /** The first second that has not been counted. */
  private counted = 0;
  private cancelTick: Cancel | undefined;

  constructor(chassis: Chassis, spec: IdslShelfSpec, loops: readonly Loop[]) {
    const { view } = chassis;
    this.chassis = chassis;
    this.lines = new Map(
      loops.map((loop) => [
        loop.port.ifIndex,
        { loop, performance: new Performance(loop.segments + 1) },
      ]),
    );
    this.profiles = installProfiles(view, spec, loops, () => this.reassess());
    this.alarms = view.add('avIdslAlarmTable');
    this.status = view.add('avIdslStatusTable', {
      volatile: true,
      defaults: { avIdslDiagCode: 0, avIdslDiagCodeNodeId: 0 },
      live: { avIdslUpState: ({ index }) => upState(this.lineAt(index)?.loop) },
      enforce: ({ after }) => checkNode(after),
      settle: (edit) => this.diagnose(edit),
    });
    this.intervals = {
      Hour: this.addCounts('Interval', 'Hour'),
      Day: this.addCounts('Interval', 'Day'),
    };
    const current = [this.addCounts('Curr', 'Hour'), this.addCounts('Curr', 'Day')];
    const cards = view.add('avIdslCardConfigTable');
    for (const { port, segments } of loops) {
      cards.put(String(port.spec.slot), {});
      this.status.put(String(port.ifIndex), { avIdslSegments: segments });
      for (let node = 0; node <= segments; node++) {
        for (const table of current) table.put(`${port.ifIndex}.${node}`, {});
      }
    }
    chassis.onPortChange(() => this.reassess());
  }

  /** Nothing before yesterday is kept, so nothing before it is counted. */
  start(since: number): void {
    const now = this.second();
    this.counted = Math.max(since, now - (now % DAY) - DAY);
    this.countToPresent(this.impaired());
    this.reassess();
  }

  private second(): number {
    return Math.floor(this.chassis.now() / 1000);
  }

  private lineAt([ifIndex = 0]: readonly number[]): Line | undefined {
    return this.lines.get(ifIndex);
  }

  private addCounts(age: 'Curr' | 'Interval', period: Period): Table {
    const read =
      (count: keyof Counts) =>
      ({ index }: StoredRow) =>
        this.lineAt(index)?.performance.counts[period][index[2] ?? 0]?.[index[1] ?? 0]?.[count];
    const prefix = `avIdsl${age}${period}` as const;
    const live = Object.fromEntries(COUNTS.map((count) => [prefix + count, read(count)]));
    return this.chassis.view.add(`${prefix}Table`, { live });
  }

  private monitoring(loop: Loop): Monitoring {
    const profile = this.profiles.of(loop, 'Line');
    const status = this.status.get(String(loop.port.ifIndex))?.values;
    const corrupting = Number(status?.avIdslDiagCode) & CORRUPT_CRC;
    return {
      segmented: profile.avIdslPMMode === 'segmented',
      sesThreshold: Number(profile.avIdslSESThreshold),
      corruptingNode: corrupting ? Number(status?.avIdslDiagCodeNodeId) : undefined,
    };
  }

  private impaired(): Line[] {
    return [...this.lines.values()].filter(({ loop }) => isImpaired(loop, this.monitoring(loop)));
  }

  private tick(): void {
    const impaired = this.impaired();
    const hourBefore = Math.floor(this.counted / HOUR);
    this.countToPresent(impaired);
    this.assess(Math.floor(this.counted / HOUR) > hourBefore ? this.lines.values() : impaired);
    this.schedule(impaired.length > 0);
  }

  /** After a change of cause or setting. The time since the last tick had no errors to count. */
  private reassess(): void {
    this.countToPresent([]);
    this.assess(this.lines.values());
    this.schedule(this.impaired().length > 0);
  }

  private countToPresent(impaired: readonly Line[]): void {
    const { seed } = this.chassis.hardware;
    for (const now = this.second(); this.counted < now;) {
      const from = this.counted;
      const to = (this.counted = Math.min(now, from - (from % HOUR) + HOUR));
      for (const { loop, performance } of impaired) {
        countErrors(loop, this.monitoring(loop), performance, { from, to, seed });
      }
      if (to % HOUR === 0) this.rollOver('Hour');
      if (to % DAY === 0) this.rollOver('Day');
    }
  }

  /** A shelf with clean lines sleeps until the hour, so that a driven clock can run for months. */
  private schedule(impaired: boolean): void {
    const step = impaired ? 1000 : HOUR * 1000;
    this.cancelTick?.();
    this.cancelTick = this.chassis.after(step - (this.chassis.now() % step), () => this.tick());
  }

  private assess(lines: Iterable<Line>): void {
    for (const { loop, performance } of lines) {
      assessAlarms(this.chassis, this.alarms, loop, performance, this.profiles.of(loop, 'Alarm'));
    }
  }

  /** An interval has rows only once it has been lived through. */
  private rollOver(period: Period): void {
    for (const [ifIndex, { loop, performance }] of this.lines) {
      performance.rollOver(period);
      const oldest = performance.counts[period].length - 1;
      for (let node = 0; node <= loop.segments; node++) {
        this.intervals[period].put(`${ifIndex}.${node}.${oldest}`, {});
      }
    }
  }

  /** A bit acts as it turns on, and stays on until it is written off. */
  private diagnose({ instance, index, before, after, written }: Edit): void {
    const moved = before?.avIdslDiagCodeNodeId !== after?.avIdslDiagCodeNodeId;
    if (moved && written.avIdslDiagCode === undefined)
      this.status.put(instance, { avIdslDiagCode: 0 });
    const started = Number(after?.avIdslDiagCode) & ~Number(before?.avIdslDiagCode);
    if (started & CLEAR_STATISTICS) this.lineAt(index)?.performance.clear();
    this.reassess();
  }
}

function checkNode(status: Edit['after']): void {
  if (Number(status?.avIdslDiagCodeNodeId) > Number(status?.avIdslSegments)) {
    throw new Refusal('inconsistentValue', 'The loop has no such node', 'avIdslDiagCodeNodeId');
  }
}

function upState(loop: Loop | undefined): string {
  if (!loop?.port.enabled) return 'avIdslUpStateDown';
  if (loop.port.up) return 'avIdslUpStateUp';
  return loop.cutSegment > 1 ? 'avIdslUpStateSyncUp' : 'avIdslUpStateAlerting';
}
