/** The counters of ports and links. A port's discards are those of its links, past and present. */
import type { LiveColumns, StoredRow, Table } from '../../snmp/agent/table';
import { cellCounts } from '../switching/cell-counts';
import type { Dialect } from '../switching/dialect';
import type { Links } from '../switching/links';
import { portColumns } from '../switching/port-limits';
import { seededFraction } from '../../simulation/seeded-fraction';
import type { Chassis } from '../../equipment/chassis';
import { Meter } from '../../equipment/meter';
import type { Port } from '../../equipment/port';
import { Clearable } from './clearable';
import { type LossCause, LOSS_CAUSES, Losses, type Shares } from './losses';
import type { Clearing } from './ports';
import { portInstance } from './slots';
import type { XylanSpec } from '../../spec/xylan';

const DISCARDS = LOSS_CAUSES.filter((cause) => cause.startsWith('Dx'));
const BEST_EFFORT = ['qosAbr', 'qosUbr'];

/** The shares of a link's cells that break its contract: the most by chance, and if overdriven. */
const VIOLATING = { atWorst: 2e-4, overdriven: 0.03 };
const CONGESTION: Shares = { DxCongClp0: 4e-4, DxCongClp1: 6e-3, MarkEfci: 0.02 };

export class Statistics {
  private readonly chassis: Chassis;
  private readonly spec: XylanSpec;
  private readonly lossesOn = new Map<Port, Losses[]>();
  private readonly portClearers: ((port: Port) => void)[] = [];
  private readonly linkClearers: ((port: Port) => void)[] = [];

  constructor(chassis: Chassis, spec: XylanSpec) {
    this.chassis = chassis;
    this.spec = spec;
    for (const port of chassis.hardware.ports) this.lossesOn.set(port, []);
  }

  clear(what: Clearing, port: Port): void {
    const inSlot = this.chassis.hardware.ports.filter(({ spec }) => spec.slot === port.spec.slot);
    for (const clear of what === 'ClearChanStats' ? this.linkClearers : this.portClearers)
      (what === 'ClearSlotStats' ? inSlot : [port]).forEach(clear);
  }

  installForPorts(dialect: Dialect, settings: Table): void {
    const { chassis } = this;
    const prefix = 'xylnatmInterfaceStat';
    const strays = this.meterStrays();
    const stray = (port: Port) => strays.get(port)?.cells ?? 0;
    const lost = (port: Port, fates: readonly LossCause[]) =>
      sum(
        fates.flatMap((cause) => this.lossesOn.get(port)?.map((link) => link.count(cause)) ?? []),
      );
    const loads = new Map(chassis.hardware.ports.map((port) => [portInstance(port), port.load]));

    const counters = new Clearable({
      ...cellCounts(chassis.hardware.seed, ({ instance }) => loads.get(instance), cells(prefix)),
      ...portColumns(chassis, dialect, {
        ...Object.fromEntries(
          LOSS_CAUSES.map((cause) => [
            `${prefix}${cause.replace('GcraB', 'Gcrab')}Cells`,
            (port: Port) => lost(port, [cause]),
          ]),
        ),
        xylnatmInterfaceStatUnknownVpVcCells: stray,
        xylnatmInterfaceStatUnknownVpiCells: () => 0,
        xylnatmInterfaceStatUnknownVciCells: stray,
        xylnatmInterfaceStatTotalDiscardCells: (port) => lost(port, DISCARDS) + stray(port),
      }),
    });
    chassis.view.add(`${prefix}Table`, {
      rowsOf: settings,
      live: {
        ...indexColumns(prefix),
        ...counters.live,
        ...portColumns(chassis, dialect, {
          xylnatmInterfaceStatUniType: (_, { xylnatmInterfaceType: type }) =>
            type === 'public' ? type : 'private',
          xylnatmInterfaceStatUniVersion: (_, { xylnatmInterfaceUniVersion: version }) =>
            version === 'uni30' ? version : 'uni31',
          xylnatmInterfaceStatRemainingRxBandwidth: ({ load }) => load.unbooked.receive,
          xylnatmInterfaceStatRemainingTxBandwidth: ({ load }) => load.unbooked.transmit,
        }),
      },
    });
    this.portClearers.push((port) =>
      settings.under(dialect.portArcs(port)).forEach((row) => counters.clear(row)),
    );
  }

  installForLinks(links: Links, settings: Table): void {
    const { view, hardware } = this.chassis;
    const prefix = `xylnatm${links.level}lStat` as const;
    const losses = new Map<string, Losses>();
    const counters = new Clearable({
      ...cellCounts(hardware.seed, ({ instance }) => links.flowOf(instance), cells(prefix)),
      ...Object.fromEntries(
        DISCARDS.map((cause) => [
          `${prefix}${cause}Cells`,
          ({ instance }: StoredRow) => losses.get(instance)?.count(cause),
        ]),
      ),
    });
    view.add(`${prefix}Table`, {
      rowsOf: links.table,
      live: { ...indexColumns(prefix), ...counters.live },
    });

    links.extensions.push({
      refreshed: (instance) => {
        const [flow, port] = [links.flowOf(instance), links.portOf(instance)];
        if (!flow || !port) {
          losses.delete(instance);
          return counters.forget(instance);
        }
        if (!losses.has(instance)) {
          const fresh = new Losses(flow.received);
          losses.set(instance, fresh);
          this.lossesOn.get(port)?.push(fresh);
        }
        const row = settings.get(instance);
        if (row) losses.get(instance)?.setShares(this.sharesOf(links, settings, row));
      },
    });
    this.linkClearers.push((port) =>
      links.table.under(links.dialect.portArcs(port)).forEach((row) => counters.clear(row)),
    );
  }

  private sharesOf(links: Links, settings: Table, row: StoredRow): Shares {
    const { overdriven = [], congested = [] } = this.spec;
    const setting = (name: string) => String(settings.read(row, `xylnatm${links.level}l${name}`));
    const { port, vpi, vci } = links.placeOf(row.index) ?? {};
    const ifIndex = port?.spec.ifIndex ?? 0;
    const violating = overdriven.some(
      (l) => l.ifIndex === ifIndex && l.vpi === vpi && l.vci === vci,
    )
      ? VIOLATING.overdriven
      : VIOLATING.atWorst * seededFraction(this.chassis.hardware.seed, row.instance) ** 4;
    const hasSecondBucket = setting('TransportPriority').startsWith('qosVbr');
    const isCongested =
      congested.includes(ifIndex) && BEST_EFFORT.includes(setting('TransportPriority'));

    return {
      ...(setting('StatsMode').endsWith('DxCell') && {
        [hasSecondBucket ? 'DxGcraBClp0' : 'DxGcraClp1']: violating,
      }),
      ...(setting('StatsMode').startsWith('mrk') && { MarkGcra: violating }),
      ...(isCongested && CONGESTION),
    };
  }

  private meterStrays(): Map<Port, Meter> {
    const { hardware } = this.chassis;
    const meters = new Map(hardware.ports.map((p) => [p, new Meter(hardware.clock, p.cellRate)]));
    const follow = (port: Port) => {
      const steady = port.up ? (this.spec.strayCells?.[port.spec.ifIndex] ?? 0) : 0;
      meters.get(port)?.setRate({ steady, bursty: 0 });
    };
    hardware.ports.forEach(follow);
    this.chassis.onPortChange(follow);
    return meters;
  }
}

const sum = (counts: readonly number[]) => counts.reduce((total, count) => total + count, 0);

const cells = (prefix: string) =>
  ({
    [`${prefix}RxCells`]: 'in',
    [`${prefix}RxClp0Cells`]: 'inClp0',
    [`${prefix}RxClp1Cells`]: 'inClp1',
    [`${prefix}TxCells`]: 'out',
  }) as const;

function indexColumns(prefix: string): LiveColumns {
  return Object.fromEntries(
    ['SlotIndex', 'PortIndex', 'Vpi', 'Vci'].map((name, position) => [
      prefix + name,
      ({ index }: StoredRow) => index[position],
    ]),
  );
}
