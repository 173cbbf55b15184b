/**
 * The ELANs as a device's LECS tables describe them, which may differ from their servers' settings.
 */
import type { NewLaneRule } from '@atm-console/contract';
import type { Row, Value, ValuesOf } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import type { LaneAgent } from './agents';
import { ruleOf } from './rules';
import type { Server } from './servers';
import { RULE_TABLES } from './tables';
import { elanKey, termsOf, type Terms } from './terms';

export const POLICY_TYPES = [
  'byAtmAddr',
  'byMacAddr',
  'byRouteDescriptor',
  'byLanType',
  'byPktSize',
  'byElanName',
] as const;

export interface ListedRule {
  readonly rule: NewLaneRule;
  readonly lesIndex: number;
  readonly active: boolean;
  readonly row: Row;
}

/** One ELAN in one device's LECS tables. */
export interface Listing extends Terms {
  readonly agent: LaneAgent;
  readonly row: Row<ValuesOf<'elanConfTable'>>;
  readonly index: number;
  readonly name: string;
  readonly les: readonly Row<ValuesOf<'elanLesTable'>>[];
  readonly rules: readonly ListedRule[];
  readonly tlvs: readonly Row<ValuesOf<'lecsTlvTable'>>[];
  /** The numbers of the device's LECSs that hand it out. */
  readonly offeredBy: readonly number[];
}

export interface Policy {
  readonly priority: number;
  /** Its name, or the OID of a vendor's own. */
  readonly type: string;
  readonly active: boolean;
}

/** An agent that lacks the status column has no rows out of service. */
export const isActive = (status: Value | undefined): boolean => (status ?? 'active') === 'active';

export function listingsOf(agent: LaneAgent): Listing[] {
  return agent.rows('elanConfTable').map((row) => {
    const { elanConfIndex: index, elanConfTlvIndex: selector, ...values } = row.values;
    const own = <Item extends Row>(rows: readonly Item[]) =>
      rows.filter((each) => each.values.elanConfIndex === index);
    return {
      ...termsOf(values.elanConfLanType, values.elanConfMaxFrameSize),
      agent,
      row,
      index,
      name: elanKey(values.elanConfName),
      les: own(agent.rows('elanLesTable')),
      rules: RULE_TABLES.flatMap((table) =>
        own<Row>(agent.rows(table)).map((each) => listed(table, each)),
      ),
      tlvs: agent
        .rows('lecsTlvTable')
        .filter((tlv) => selector && tlv.values.lecsTlvSelectorIndex === selector),
      offeredBy: own(agent.rows('lecsElanTable'))
        .filter(
          (each) => isActive(values.elanConfRowStatus) && isActive(each.values.lecsElanRowStatus),
        )
        .map((each) => each.values.lecsConfIndex),
    };
  });
}

function listed(table: (typeof RULE_TABLES)[number], row: Row): ListedRule {
  const active = isActive(row.values[catalogue.table(table).rowStatus ?? '']);
  return { rule: ruleOf(row.values), lesIndex: Number(row.values.elanLesIndex), active, row };
}

export const offers = (lecs: Server, { agent, offeredBy }: Listing): boolean =>
  lecs.role === 'lecs' && lecs.agent === agent && offeredBy.includes(lecs.index);

/** In the order in which they are tried. */
export function policiesOf(lecs: Server): (Policy & { readonly row: Row })[] {
  return lecs.agent
    .rows('elanPolicyTable')
    .filter(({ values }) => values.elanPolicySelectorIndex === lecs.row.values.lecsPolicySelIndex)
    .map((row) => {
      const { elanPolicyType: oid = '', elanPolicyPriority, elanPolicyRowStatus } = row.values;
      return {
        row,
        priority: elanPolicyPriority ?? 0,
        type: POLICY_TYPES.find((type) => catalogue.oid(type) === oid) ?? oid,
        active: isActive(elanPolicyRowStatus),
      };
    })
    .sort((a, b) => a.priority - b.priority);
}
