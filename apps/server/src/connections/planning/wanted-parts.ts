import type { Descriptor } from '@atm-console/atm';
import { compareInstances, type Value, type Values } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import type { LinkTable, SoftPvcTable } from '../../inventory/dialects';
import { descriptorAt, linkAt } from '../../inventory/inventory';
import type { Inventory } from '../../inventory/model';
import { instanceOf, levelOf, samePlace, type Place } from '../../inventory/place';
import {
  branchAt,
  descriptorsAt,
  placesOf,
  type Call,
  type Circuit,
  type CrossConnectCircuit,
  type TerminatedCircuit,
} from '../circuit';
import { callName, crossConnectName, linkName } from '../names';
import { otherEnd, serves, type Survey } from '../survey';
import { linkRow, multicastCreation } from './held-parts';
import { idOf, type Part } from './reconcile';

interface Site {
  readonly inventory: Inventory;
  readonly survey: Survey;
  /** Whether links that exist must get the circuit's traffic, or keep their own. */
  readonly setsTraffic: boolean;
  /** The index of a descriptor that serves, which is made if need be. */
  descriptorIndex(descriptor: Descriptor): number;
  newCrossConnectIndex(): number;
}

interface Indexes {
  readonly receive?: number;
  readonly transmit?: number;
}

/** The rows that make up a circuit in the device's dialect. */
export function wantedParts(circuit: Circuit, site: Site): Part[] {
  const ownIndex = (descriptor: Descriptor | null) =>
    descriptor ? site.descriptorIndex(descriptor) : undefined;
  const root = indexesAt(circuit, circuit.from, site, ownIndex);
  const links = placesOf(circuit).map((place, position) => {
    const mirrored = { receive: root.transmit, transmit: root.receive };
    const indexes =
      position === 0
        ? root
        : indexesAt(circuit, place, site, (descriptor, direction) =>
            branchAt(circuit, place)?.traffic ? ownIndex(descriptor) : mirrored[direction],
          );
    return linkPart(circuit, place, indexes, site);
  });

  if (circuit.kind === 'cross-connect')
    return [...links, ...crossConnectParts(circuit, root, site)];
  const columns = site.inventory.dialect.softPvcs?.[levelOf(circuit.from)];
  if (circuit.kind === 'terminated' || !columns) return links;

  // Not every agent can make a row that is out of service, so a call gets one when it is brought up.
  const calls = circuit.leaves.filter(
    (call) =>
      call.enabled ||
      call.suspended ||
      site.survey.softPvcs.some((held) => held.reference === call.reference),
  );
  return [...links, ...calls.map((call) => softPvcPart(circuit.from, call, columns, site))];
}

/** A link keeps the descriptors that it has wherever they will do. */
function indexesAt(
  circuit: Circuit,
  place: Place,
  { inventory, setsTraffic }: Site,
  otherwise: (wanted: Descriptor | null, direction: keyof Indexes) => number | undefined,
): Indexes {
  const link = linkAt(inventory, place);
  const wanted = descriptorsAt(circuit, place);
  const indexOf = (direction: keyof Indexes) => {
    const keeps =
      link && (!setsTraffic || serves(descriptorAt(inventory, link[direction]), wanted[direction]));
    return keeps ? link[direction] : otherwise(wanted[direction], direction);
  };
  return { receive: indexOf('receive'), transmit: indexOf('transmit') };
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
  place: Place,
  { receive, transmit }: Indexes,
  { inventory, survey }: Site,
): Part {
  const columns = inventory.dialect.links[levelOf(place)];
  const isRoot = samePlace(place, circuit.from);
  const isCalling = circuit.kind === 'soft-pvc';
  const { details } = (isRoot ? circuit : branchAt(circuit, place)) ?? {};
  const isNew = !linkAt(inventory, place);
  const callersAdmin = (isNew && details?.columns?.[columns.admin]) || 'up';
  return {
    ...linkRow(inventory, place),
    name: linkName(inventory, place),
    values: {
      ...valuesOf([columns.receive, receive], [columns.transmit, transmit]),
      ...valuesOf([columns.admin, isCalling && survey.softPvcs.length === 0 && callersAdmin]),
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

function crossConnectParts(circuit: CrossConnectCircuit, root: Indexes, site: Site): Part[] {
  const { from, multipoint } = circuit;
  const { inventory, survey } = site;
  const columns = inventory.dialect.crossConnects[levelOf(from)];
  const index =
    columns.indexNext && (survey.crossConnects[0]?.index ?? site.newCrossConnectIndex());
  const createVia = multipoint ? multicastCreation(columns, root) : undefined;
  const parent = survey.crossConnects.find(({ multicast }) => multicast === 'parent');

  const parts = circuit.leaves.map(({ place, enabled }) => {
    const held = survey.crossConnects.find((join) => samePlace(otherEnd(join, from), place));
    // The low end is the lower port, except that a multicast table has the root there.
    const ends = [from, place].map(instanceOf);
    if (!createVia) ends.sort(compareInstances);
    const beneath = [from, place].map((end) => linkRow(inventory, end));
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
  { inventory, survey }: Site,
): Part {
  const { target } = call;
  const held = survey.softPvcs.find(({ reference }) => reference === call.reference);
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
    inPlace: [columns.status],
    standsOn: [idOf(linkRow(inventory, from))],
  };
}
