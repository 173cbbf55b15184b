/** A device's connections as the rows of the views that are derived from them. */
import type { Drift } from '@atm-console/contract';
import { searchText, toJson } from '../../../platform/store';
import { instanceOf } from '../../inventory';
import type { DriftSubject } from '../schema';
import { STAGES, type DriftItem, type DeviceConnections } from './device-connections';

const DRIFT_RANKS: readonly Drift['kind'][] = [
  'missing',
  'half-present',
  'altered',
  'orphan-link',
  'orphan-descriptor',
];

export function ownerRows({ owners }: DeviceConnections, pvcIds: ReadonlyMap<string, string>) {
  return Array.from(owners, ([key, { place, connectionId: circuitId }]) => ({
    key,
    data: toJson({ circuitId }),
    circuit_id: circuitId,
    connection_id: pvcIds.get(circuitId) ?? circuitId,
    port_key: place.portKey,
    vpi: place.vpi,
    vci: place.vci ?? null,
  }));
}

export function targetRows({ connections }: DeviceConnections) {
  return connections.flatMap(({ id, view }) =>
    view.leaves.flatMap(({ key, atmAddress: address, vpi, vci, state }) => {
      if (!address || vpi === undefined) return [];
      const data = toJson({ connectionId: id, address, vpi, vci, connected: state === 'up' });
      return { key: `${id} ${key}`, data, address, connection_id: id };
    }),
  );
}

export function driftRow(deviceId: string, item: DriftItem) {
  const { kind, subject, obstacle, lost, stage = 'vc' } = item;
  const key = keyOf(subject);
  return {
    key,
    data: toJson(item),
    id: 'circuitId' in subject ? key : `${deviceId}_${key}`,
    kind,
    // All that is lost ranks as missing, so that it comes in the order of its restoring.
    rank: (lost ? 0 : DRIFT_RANKS.indexOf(kind)) * STAGES.length + STAGES.indexOf(stage),
    repairable: obstacle === null ? (1 as const) : (0 as const),
    lost: lost ? (1 as const) : (0 as const),
    circuit_id: 'circuitId' in subject ? subject.circuitId : null,
    search: searchText(item.title, kind),
  };
}

function keyOf(subject: DriftSubject): string {
  if ('circuitId' in subject) return subject.circuitId;
  if ('portRecord' in subject) return subject.portRecord;
  return 'link' in subject
    ? `link_${instanceOf(subject.link)}`
    : `descriptor_${subject.descriptor}`;
}
