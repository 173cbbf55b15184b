import { ALARM_TITLES, type AlarmType, type Severity } from '@atm-console/contract';
import type { TableName } from '@atm-console/mib';
import type { Snapshot, Update, Watch } from '../../devices/polling';
import type { Dialects } from '../../network/inventory';
import { createRegistry } from '../../platform/contributions';
import { groupPairs } from '../../platform/group-by';
import type { Condition } from './conditions/condition';
import { circuitEvidence, commonRules } from './conditions/evidence';
import type { PortMap } from './conditions/port-map';

export interface AlarmRule {
  /** The tables that show the alarm. While one cannot be read, it is stale and does not clear. */
  readonly evidence: readonly TableName[];
  /** Alarms of these types on the same port fold under it, and so do all that they explain. */
  readonly explains?: readonly AlarmType[];
  /** The reverse of `explains`, for a cause that does not know of this type. */
  readonly explainedBy?: readonly AlarmType[];
  /** An operator's test raises it, so the alarms that fold under it are sent to no channel. */
  readonly isTest?: boolean;
}

/** A technology's alarms. It can raise only the types for which it gives a rule. */
export interface ConditionSource<Type extends AlarmType = AlarmType> {
  readonly rules: Readonly<Record<Type, AlarmRule>>;
  readonly watches: readonly Watch[];
  /** What is wrong now, on a device that is reachable. */
  find(update: Update, ports: PortMap): Promise<Condition<Type>[]>;
}

/** What a technology or a vendor adds to the alarms about ports. */
export interface PortDetails {
  /** More evidence of a port that is down. */
  readonly statusTables?: readonly TableName[];
  /** By ifType. An interface of such a type alarms when it is down, always with this severity. */
  readonly severities?: Readonly<Record<string, Severity>>;
  /** The carrier's labels of lines, by ifIndex. */
  readonly circuitIds?: {
    readonly table: TableName;
    read(snapshot: Snapshot): Promise<[ifIndex: number, id: string | undefined][]>;
  };
}

interface AlarmPart {
  readonly conditions?: Omit<ConditionSource, 'rules'> & {
    readonly rules: Partial<ConditionSource['rules']>;
  };
  readonly ports?: PortDetails;
}

export type AlarmRegistry = ReturnType<typeof createAlarmRegistry>;
export type AlarmRules = ReturnType<typeof combine>;

export const createAlarmRegistry = (dialects: Dialects) =>
  createRegistry((parts: readonly AlarmPart[]) => combine(dialects, parts));

const TYPES = Object.keys(ALARM_TITLES) as AlarmType[];

function combine(dialects: Dialects, parts: readonly AlarmPart[]) {
  const sources = parts.flatMap(({ conditions }) => conditions ?? []);
  const ports = parts.flatMap((part) => part.ports ?? []);
  const watches = sources.flatMap((source) => source.watches);
  const circuitIds = ports.flatMap((details) => details.circuitIds ?? []);

  const known: Partial<ConditionSource['rules']>[] = [
    commonRules(dialects),
    ...sources.map((s) => s.rules),
  ];
  function ruleOf(type: AlarmType): AlarmRule {
    const rule = known.find((rules) => rules[type])?.[type];
    if (!rule) throw new Error(`No technology has registered the alarm type ${type}.`);
    return rule;
  }
  const statusTables = ports.flatMap((details) => details.statusTables ?? []);
  const evidenceOf = (type: AlarmType) => [
    ...ruleOf(type).evidence,
    ...(type === 'port-down' ? statusTables : []),
  ];
  const circuitTables = circuitEvidence(dialects);
  const consequences = consequencesOf(ruleOf);

  return {
    dialects,
    sources,
    watches,
    circuitIds,
    evidenceOf,
    consequences,
    /** The deepest cause comes first. */
    causeTypes: [...consequences.keys()],
    testTypes: TYPES.filter((type) => ruleOf(type).isTest),
    portSeverities: new Map(ports.flatMap(({ severities = {} }) => Object.entries(severities))),
    /** Every table that a condition depends on. */
    tables: [
      ...dialects.inventoryTables,
      'ifStackTable' as const,
      ...[...watches, ...circuitIds].map(({ table }) => table),
    ],
    /** All evidence but the tables of circuits, in which calls come and go. */
    faultTables: TYPES.flatMap(evidenceOf).filter((table) => !circuitTables.includes(table)),
  };
}

/**
 * All that each cause explains, directly or not, so that an alarm folds straight under the root.
 * A cause explains more than its consequences do, so sorting by size puts the deepest first.
 */
function consequencesOf(ruleOf: (type: AlarmType) => AlarmRule) {
  const direct = groupPairs(
    TYPES.flatMap((type) => {
      const { explains = [], explainedBy = [] } = ruleOf(type);
      return [
        ...explains.map((consequence) => [type, consequence] as const),
        ...explainedBy.map((cause) => [cause, type] as const),
      ];
    }),
  );
  const all = Array.from(direct, ([cause, first]) => {
    const found = new Set(first);
    for (const type of found) direct.get(type)?.forEach((further) => found.add(further));
    return [cause, found] as const;
  });
  return new Map(all.sort(([, a], [, b]) => b.size - a.size));
}
