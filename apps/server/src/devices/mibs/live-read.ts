import type { LiveRead, LiveRequest } from '@atm-console/contract';
import {
  decodeVarbind,
  isAllocator,
  type Catalogue,
  type MibObject,
  type Varbind,
  type WireValue,
} from '@atm-console/mib';
import { SnmpError } from '@atm-console/snmp';
import { isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { fieldProblem, Problem } from '../../platform/problem';
import { someOf } from '../../platform/words';
import { requireDevice, type Agents } from '../registry';
import { requireOid } from './tree';
import { get, walk, type Outcome } from './walk';

const MOST_NAMED = 3;

export async function readLive(
  context: Context,
  agents: Agents,
  deviceId: string,
  request: LiveRequest,
): Promise<LiveRead> {
  const { db, clock, catalogue } = context;
  const device = await requireDevice(db, deviceId);
  const oid = requireOid(catalogue, request.oid);
  if (!request.useIndexes) refuseAllocators(catalogue, oid, request.operation);

  const client = agents.client(device);
  const reading: Promise<Outcome> =
    request.operation === 'get'
      ? get(client, [oid]).then((varbinds) => ({ varbinds }))
      : walk(client, catalogue, oid, request.limit);
  const { varbinds, problem = null } = await reading.catch((error: unknown) => {
    if (!(error instanceof SnmpError)) throw error;
    throw new Problem(502, `${device.name} could not be read. ${error.message}`);
  });
  const values = varbinds.map((varbind) => present(catalogue, varbind));
  return { oid, readAt: isoTime(clock.now()), values, complete: problem === null, problem };
}

function refuseAllocators(catalogue: Catalogue, oid: string, operation: LiveRequest['operation']) {
  const isAtOrBelow = (one: string, other: string) => `${one}.`.startsWith(`${other}.`);
  const names = [...catalogue.nodes]
    .filter((node) => isAllocator(node) && catalogue.findObject(node.name))
    .filter(
      (node) => isAtOrBelow(oid, node.oid) || (operation === 'walk' && isAtOrBelow(node.oid, oid)),
    )
    .map(({ name }) => name);
  if (names.length === 0) return;
  const message = `This reads ${someOf(names, MOST_NAMED)}. A device hands out an index at each such read, and may count it as used.`;
  throw fieldProblem(409, { field: '', message, confirmWith: 'useIndexes' });
}

function present(catalogue: Catalogue, varbind: Varbind): LiveRead['values'][number] {
  const { oid, object, index = null, value } = decodeVarbind(catalogue, varbind);
  const nearest = catalogue.resolve(oid);
  return {
    oid,
    name: nearest?.node.name ?? null,
    suffix: nearest?.suffix ?? oid,
    known: object !== undefined,
    index,
    type: varbind.value.type,
    value,
    meaning: meaningOf(catalogue, varbind.value, object) || null,
  };
}

function meaningOf(catalogue: Catalogue, wire: WireValue, object?: MibObject): string | undefined {
  const { enumeration, bits } = object?.syntax ?? {};
  if (wire.type === 'ObjectIdentifier') {
    const found = catalogue.resolve(wire.value);
    return [found?.node.name, found?.suffix].filter(Boolean).join('.');
  }
  if (wire.type === 'Integer' && enumeration) return String(wire.value);
  if (wire.type !== 'OctetString' || !bits) return object?.units;
  const isSet = (bit: number) => ((wire.value[bit >> 3] ?? 0) & (0x80 >> (bit % 8))) > 0;
  return Object.entries(bits)
    .flatMap(([label, bit]) => (isSet(bit) ? label : []))
    .join(', ');
}
