import type { Descriptor } from '@atm-console/atm';
import { compareInstances, type Value, type Values } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import {
  branchAt,
  callName,
  crossConnectName,
  idOf,
  linkName,
  otherEnd,
  type Part,
  type Situation,
  type WantedLink,
} from '../../network/connections';
import {
  instanceOf,
  levelOf,
  linkAt,
  samePlace,
  type Call,
  type Circuit,
  type CrossConnectCircuit,
  type Inventory,
  type Place,
  type SoftPvcTable,
  type TerminatedCircuit,
} from '../../network/inventory';
import { linkRow, multicastCreation } from './held-parts';
import type { DescriptorTable, LinkTable, StandardTables } from './tables';

type StandardSituation = Situation & { readonly tables: StandardTables };

export function descriptorColumns(columns: DescriptorTable, descriptor: Descriptor) {
  const { type, parameters, category, qosClass, frameDiscard } = descriptor;
  return {
    [columns.type]: columns.writeType(type),
    ...Object.fromEntries(
      parameters.map((value, position) => [columns.parameters[position] ?? '', value]),
    ),
    ...(columns.category && category && { [columns.category]: category }),
    // An agent with categories may have these read-only, so a default is not written.
    ...((category ? qosClass : qosClass !== undefined) && { [columns.qosClass]: qosClass }),
    ...(columns.frameDiscard && frameDiscard === false && { [columns.frameDiscard]: 'false' }),
    [columns.status]: 'active',
  };
}

export function wantedParts(circuit: Circuit, situation: StandardSituation): Part[] {
  const links = situation.links.map((link) => linkPart(circuit, link, situation));
  if (circuit.kind === 'cross-connect') return [...links, ...crossConnectParts(circuit, situation)];
  const columns = situation.tables.softPvcs?.[levelOf(circuit.from)];
  if (circuit.kind === 'terminated' || !columns) return links;

  // Not every agent can make a row that is out of service, so a call gets one when it is brought up.
  const calls = circuit.leaves.filter(
    (call) =>
      call.enabled ||
      call.suspended ||
      situation.holding.softPvcs.some((held) => held.reference === call.reference),
  );
  return [...links, ...calls.map((call) => softPvcPart(circuit.from, call, columns, situation))];
}

/** Leaves out the columns that the dialect lacks and the values that are not given. */
function valuesOf(...pairs: (readonly [string | undefined, Value | undefined | false])[]): Values {
  return Object.fromEntries(
    pairs.flatMap(([column, value]) =>
      column && value !== undefined && value !== false ? [[column, value]] : [],
    ),
  );
}

function linkPart(
  circuit: Circuit,
  { place, receive, transmit }: WantedLink,
  { tables, inventory, holding }: StandardSituation,
): Part {
  const columns = tables.links[levelOf(place)];
  const isRoot = samePlace(place, circuit.from);
  const isCalling = circuit.kind === 'soft-pvc';
  const { details } = (isRoot ? circuit : branchAt(circuit, place)) ?? {};
  const isNew = !linkAt(inventory, place);
  const callersAdmin = (isNew && details?.columns?.[columns.admin]) || 'up';
  return {
    ...linkRow(tables, place),
    name: linkName(inventory, place),
    values: {
      ...valuesOf([columns.receive, receive], [columns.transmit, transmit]),
      ...valuesOf([columns.admin, isCalling && holding.softPvcs.length === 0 && callersAdmin]),
      ...(circuit.kind === 'terminated' && terminationValues(circuit, columns, inventory)),
      [columns.status]: 'active',
    },
    initial: {
      ...valuesOf(
        [columns.cast, circuit.multipoint && (isRoot ? 'p2mpRoot' : 'p2mpLeaf')],
        [columns.kind, isCalling && 'spvcInitiator'],
        [columns.admin, isCalling && 'up'],
        [columns.symmetric, receive !== transmit && 'off'],
      ),
      ...(isNew && details?.columns),
    },
    recordedSettings: columns.settings &&
      details?.settings && { table: columns.settings.table, values: details.settings },
    inPlace: [columns.admin],
    inUseIf: columns.crossConnect,
    without:
      columns.aal && circuit.kind === 'terminated' && circuit.aal?.type !== 'aal5'
        ? [columns.aal.encapsulation, columns.aal.transmitSize, columns.aal.receiveSize]
        : undefined,
  };
}

function terminationValues(
  { from, aal, enabled, details }: TerminatedCircuit,
  columns: LinkTable,
  inventory: Inventory,
): Values {
  const link = linkAt(inventory, from);
  const isResized = aal?.sduSize !== link?.aal?.sduSize;
  const recordedSize = link ? undefined : details?.columns?.[columns.aal?.receiveSize ?? ''];
  return valuesOf(
    [columns.admin, enabled ? 'up' : 'down'],
    [columns.aal?.type, aal?.type],
    [columns.aal?.encapsulation, aal?.encapsulation],
    [columns.aal?.transmitSize, aal?.sduSize],
    [columns.aal?.receiveSize, isResized && (recordedSize ?? aal?.sduSize)],
  );
}

function crossConnectParts(circuit: CrossConnectCircuit, situation: StandardSituation): Part[] {
  const { from, multipoint } = circuit;
  const { tables, inventory, holding } = situation;
  const columns = tables.crossConnects[levelOf(from)];
  const index =
    columns.indexNext &&
    (holding.crossConnects[0]?.index ?? situation.newCrossConnectIndex(columns));
  const createVia = multipoint ? multicastCreation(columns, situation.links[0]) : undefined;
  const parent = holding.crossConnects.find(({ multicast }) => multicast === 'parent');

  const parts = circuit.leaves.map(({ place, enabled }) => {
    const held = holding.crossConnects.find((join) => samePlace(otherEnd(join, from), place));
    // The low end is the lower port, except that a multicast table has the root there.
    const ends = [from, place].map(instanceOf);
    if (!createVia) ends.sort(compareInstances);
    const beneath = [from, place].map((end) => linkRow(tables, end));
    return {
      table: columns.table,
      instance: held?.row.instance ?? [index ?? [], ends].flat().join('.'),
      name: crossConnectName(inventory, from, place),
      values: {
        [columns.admin]: enabled ? 'up' : 'down',
        ...((enabled || !held) && { [columns.status]: 'active' }),
      },
      inPlace: [columns.admin, columns.status],
      standsOn: [...beneath, ...(parent && parent !== held ? [parent.row] : [])].map(idOf),
      createVia,
    };
  });
  const isParent = (part: Part) => Number(part.instance === parent?.row.instance);
  return parts.sort((a, b) => isParent(b) - isParent(a));
}

function softPvcPart(
  from: Place,
  call: Call,
  columns: SoftPvcTable,
  { tables, inventory, holding }: StandardSituation,
): Part {
  const { target } = call;
  const held = holding.softPvcs.find(({ reference }) => reference === call.reference);
  // An agent may have these read-only, so a default is not written for its own sake.
  const retry = (['interval', 'limit', 'threshold'] as const).map((setting) => {
    const column = columns.retry[setting];
    const value = call.retry[setting];
    const isUsual =
      value === catalogue.object(column).default && (held?.retry[setting] ?? value) === value;
    return [column, !isUsual && value] as const;
  });

  return {
    table: columns.table,
    instance: `${instanceOf(from)}.${call.reference}`,
    name: callName(inventory, from, call),
    values: valuesOf(
      [columns.address, call.address],
      [columns.selection, target ? 'required' : 'any'],
      [columns.vpi, target?.vpi],
      [columns.vci, target?.vci],
      ...retry,
      [columns.status, call.enabled ? 'active' : 'notInService'],
    ),
    // "any" turns into "required" as soon as the call connects.
    unverified: target ? undefined : [columns.selection],
    without: target ? undefined : [columns.vpi, columns.vci],
    inPlace: [columns.status],
    standsOn: [idOf(linkRow(tables, from))],
  };
}
