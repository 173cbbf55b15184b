/** What ATM-MIB lets a manager do to a VPL or VCL. */
import type { Values } from '@atm-console/mib';
import { Refusal, type RefusalStatus } from '../../snmp/agent/refusal';
import type { Edit } from '../../snmp/agent/table';
import type { Obstacle } from '../../equipment/port-load';
import type { Arcs } from '../../snmp/wire/ber';
import { type Contracts, demandOf } from './contract';
import type { Descriptors } from './descriptors';
import type { Dialect } from './dialect';
import type { LinkColumns } from './link-columns';
import type { Place } from './place';

/** What the rules need of the VPL or VCL table. */
interface LinkTable {
  readonly dialect: Dialect;
  readonly columns: LinkColumns;
  readonly descriptors: Descriptors;
  placeOf(index: Arcs): Place | undefined;
  usersOf(instance: string): Iterable<{ readonly kind: string }>;
  isEndPointColumn(column: string): boolean;
  instantiates(column: string, instance: string, values: Values): boolean;
  contractsIn(values: Values): Contracts | undefined;
  bookedIn(values: Values): Contracts | undefined;
}

const OBSTACLES: Record<Obstacle, [RefusalStatus, string]> = {
  'out-of-range': ['inconsistentName', "The VPI or VCI is outside the port's range"],
  overlap: ['inconsistentName', 'A VPI holds either a VPL or VCLs, never both'],
  full: ['resourceUnavailable', 'The port has as many connections as it can take'],
};

export function enforceLinkRules(links: LinkTable, edit: Edit): void {
  const { index, before, after } = edit;
  const place = links.placeOf(index);
  if (!place) throw new Refusal('noCreation', 'There is no such ATM port');
  const obstacle = before ? undefined : place.port.load.obstacleTo(place.vpi, place.vci);
  if (obstacle) throw new Refusal(...OBSTACLES[obstacle]);
  checkUnused(links, edit);
  if (!after) return;
  checkColumns(links, edit, after);
  checkTraffic(links, place, before, after);
}

export function checkTraffic(
  links: LinkTable,
  place: Place,
  before: Values | undefined,
  after: Values,
): void {
  checkDescriptors(links, after);
  checkBandwidth(links, place, before, after);
}

function checkUnused(links: LinkTable, { instance, before, after, written }: Edit): void {
  const [user] = links.usersOf(instance);
  const changed = Object.keys(written).find((column) => before?.[column] !== after?.[column]);
  if (user && changed && !(after && links.isEndPointColumn(changed))) {
    throw new Refusal('inconsistentValue', `The link is part of a ${user.kind}`, changed);
  }
}

function checkColumns(links: LinkTable, { instance, written }: Edit, after: Values): void {
  const absent = Object.keys(written).find(
    (column) => !links.instantiates(column, instance, after),
  );
  if (absent) throw new Refusal('inconsistentName', `This link has no ${absent}`, absent);
  const { kind, aalType } = links.columns;
  if (String(written[kind]).startsWith('svc')) {
    throw new Refusal('wrongValue', 'Only signalling makes the links of an SVC', kind);
  }
  if (links.dialect.classic && written[aalType] === 'aal2') {
    throw new Refusal('wrongValue', 'RFC 1695 has no AAL2', aalType);
  }
}

function checkDescriptors(links: LinkTable, after: Values): void {
  const { columns, descriptors, dialect } = links;
  for (const column of [columns.receive, columns.transmit]) {
    if (after[column] && !descriptors.contract(Number(after[column]))) {
      throw new Refusal('inconsistentValue', 'There is no such active traffic descriptor', column);
    }
  }
  const contracts = links.contractsIn(after);
  if (dialect.classic || !contracts?.receive.pcr || !contracts.transmit.pcr) return;
  if (contracts.receive.category !== contracts.transmit.category) {
    throw new Refusal('inconsistentValue', 'The two service categories differ', columns.transmit);
  }
}

/** Activation is when "the agent has reserved the resources" (atmVclEntry, step 3). */
function checkBandwidth(
  links: LinkTable,
  { port }: Place,
  before: Values | undefined,
  after: Values,
): void {
  const demandIn = (values: Values | undefined) => {
    const contracts = values && links.bookedIn(values);
    return contracts ? demandOf(contracts) : { receive: 0, transmit: 0 };
  };
  const [held, wanted] = [demandIn(before), demandIn(after)];
  const more = {
    receive: wanted.receive - held.receive,
    transmit: wanted.transmit - held.transmit,
  };
  if (!port.load.admits(more)) {
    throw new Refusal('resourceUnavailable', 'The port has too little bandwidth left');
  }
}
