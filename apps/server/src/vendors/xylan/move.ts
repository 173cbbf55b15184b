/** Leads a cross-connected link to another port or VPI/VCI, in one SET on the modify table. */
import { collides, formatIdentifier, userRanges, type Level } from '@atm-console/atm';
import type { Values } from '@atm-console/mib';
import type { ChangeJob } from '../../devices/changes';
import type { Scope } from '../../devices/polling';
import {
  findCircuitAt,
  intentFor,
  recordOf,
  withPlaces,
  writing,
  type CircuitRow,
  type Pins,
} from '../../network/connections';
import {
  levelOf,
  nameOf,
  samePlace,
  takePlace,
  type Inventory,
  type NetworkContext,
  type Place,
} from '../../network/inventory';
import { fieldProblem, notFound, Problem } from '../../platform/problem';
import { fromJson, toJson } from '../../platform/store';
import { connectionName, type DeviceView } from '../../technologies/signalling';
import { TABLES } from './dialect';
import { jobAfterReading } from './job';
import { farEndOf, LINK_TABLES } from './links';
import { followingShaper, SHAPER_TABLES } from './shaper-jobs';

const MODIFY_TABLES = { vc: 'xylnatmVclModTable', vp: 'xylnatmVplModTable' } as const;

function destinationColumns({ portKey, vpi, vci }: Place): Values {
  const [slot, port] = portKey.split('.').map(Number);
  return vci === undefined
    ? {
        xylnatmVplModDestSlotIndex: slot,
        xylnatmVplModDestPortIndex: port,
        xylnatmVplModDestVplVpi: vpi,
      }
    : {
        xylnatmVclModDestSlotIndex: slot,
        xylnatmVclModDestPortIndex: port,
        xylnatmVclModDestVclVpi: vpi,
        xylnatmVclModDestVclVci: vci,
      };
}

export function moveJob(
  context: NetworkContext,
  deviceId: string,
  instance: string,
  to: Place,
): ChangeJob {
  if (!/^\d+(\.\d+){2,3}$/.test(instance)) throw notFound('link', instance);
  const arcs = instance.split('.');
  const level: Level = arcs.length === 4 ? 'vc' : 'vp';
  const near = takePlace(arcs, TABLES.portArcs, level);
  if (levelOf(to) !== level) {
    const message = level === 'vc' ? 'Give the VCI.' : 'A path has no VCI.';
    throw fieldProblem(422, { field: 'vci', message });
  }

  return jobAfterReading(context, deviceId, scopesOf(level, to), async (view, planning) => {
    const { inventory, snapshot } = view;
    const { name } = snapshot.device;
    const from = farEndOf(inventory, near);
    if (!from)
      throw new Problem(422, `${nameOf(inventory, near)} is in no point-to-point cross-connect.`);
    checkFree(view, to);

    // The MIB hardly says what the table does, so it is used only where it shows what is expected.
    const table = MODIFY_TABLES[level];
    const before = destinationColumns(from);
    const live = await planning.readRow(deviceId, table, instance);
    if (Object.keys(before).some((column) => live?.[column] !== before[column])) {
      const detail = `The modify table of ${name} does not show ${nameOf(inventory, near)} leading to ${nameOf(inventory, from)}`;
      throw new Problem(
        409,
        `${detail}, so what it would do is not known. Make a new connection instead.`,
      );
    }

    const summary = `Lead ${nameOf(inventory, near)} to ${nameOf(inventory, to)} instead of ${nameOf(inventory, from)}`;
    const shaping = await followingShaper(view, planning, from, to);
    const row = await findCircuitAt(context.db, deviceId, near);
    return {
      steps: [
        { deviceId, summary, table, instance, before, after: destinationColumns(to) },
        ...shaping.steps,
      ],
      warnings: [
        `${nameOf(inventory, from)} is removed, so whatever is attached there loses the circuit.`,
        ...shaping.warnings,
      ],
      interruptsTraffic: true,
      connectionId: view.connectionAt(near)?.id,
      commit: row && writing({ update: [redirected(row, inventory, from, to)] }),
    };
  });
}

/** The switch removes one link and makes another, and with them a row in each of these. */
function scopesOf(level: Level, to: Place): Scope[] {
  const { table, multicast } = TABLES.crossConnects[level];
  const tables = [TABLES.links[level].table, LINK_TABLES[level].settings, table, multicast?.table];
  return [
    ...[...tables, MODIFY_TABLES[level], ...SHAPER_TABLES].flatMap((name) =>
      name ? { table: name } : [],
    ),
    { table: TABLES.links[level === 'vc' ? 'vp' : 'vc'].table, prefix: to.portKey },
  ];
}

function checkFree(view: DeviceView, to: Place): void {
  const { inventory } = view;
  const refuse = (field: string, message: string) => fieldProblem(422, { field, message });
  const limits = inventory.ports.get(to.portKey)?.limits;
  if (!limits) throw refuse('portKey', 'The switch has no such ATM port.');

  const ranges = userRanges(to.vci === undefined ? 'vp' : 'vc', limits);
  for (const part of ['vpi', 'vci'] as const) {
    const [min, max] = ranges[part];
    const value = to[part] ?? min;
    if (value < min || value > max) throw refuse(part, `This port takes ${min} to ${max}.`);
  }

  const taken = [...inventory.links.values()].find(
    ({ place }) => place.portKey === to.portKey && collides(place, to),
  );
  const conflict = (message: string) =>
    fieldProblem(409, { field: to.vci === undefined ? 'vpi' : 'vci', message });
  if (taken) throw conflict(`${formatIdentifier(taken.place)} is in use on this port.`);
  const owner = view.connectionAt(to);
  if (owner)
    throw conflict(
      `${formatIdentifier(to)} is kept for ${connectionName(owner)}, which is not up at present.`,
    );
}

/** The record follows the link. A hop that is led off its trunk leaves its PVC on that side. */
function redirected(row: CircuitRow, inventory: Inventory, from: Place, to: Place) {
  const { circuit } = recordOf(row);
  const moved = withPlaces(circuit, (place) => (samePlace(place, from) ? to : place));
  const pins = row.pins && fromJson(row.pins);
  const isEntry = samePlace(circuit.from, from) !== pins?.turned;
  return {
    id: row.id,
    intent: toJson(intentFor(moved, inventory)),
    pins: pins && toJson<Pins>({ ...pins, [isEntry ? 'previous' : 'next']: undefined }),
  };
}
