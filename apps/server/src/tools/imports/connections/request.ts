import { beyondLimits } from '@atm-console/atm';
import { newConnectionSchema, type NewConnection } from '@atm-console/contract';
import { checkShape, refuse } from '../../../network/connections';
import { parseOrRefuse } from '../../../platform/http';
import { fieldProblem } from '../../../platform/problem';
import type { Draft, DraftEnd } from './draft';
import { refOfKey, type KnownDevices } from './known-devices';

/** The request that a row stands for, checked as far as that needs no device. */
export function requestOf(draft: Draft, network: KnownDevices): NewConnection {
  const { labels, multipoint, from, leaves, path, ...rest } = draft;
  const farEnds = leaves.map(endOf);
  const request = parseOrRefuse(newConnectionSchema, {
    ...rest,
    ...labels,
    traffic: draft.traffic ?? {},
    from: endOf(from),
    path: path?.map((exit) => trunkAt(network, exit)),
    ...(multipoint && farEnds.length > 0 ? { leaves: farEnds } : { to: farEnds[0] }),
  });
  // A far end has a device only once it has a port, so the request's own check would blame that.
  const joinsPorts = request.kind === 'cross-connect' || request.kind === 'pvc';
  if (joinsPorts && leaves.some(({ portKey, atmAddress }) => !portKey && !atmAddress))
    throw fieldProblem(422, { field: 'to', message: 'Enter the port.' });
  checkShape(request);
  refuse([
    ...portErrors(network, 'from', from),
    ...leaves.flatMap((leaf) => portErrors(network, 'to', leaf)),
  ]);
  return request;
}

function trunkAt(network: KnownDevices, { deviceId = '', portKey = '' }: DraftEnd): string {
  const far = network.farPortOf(deviceId, portKey);
  if (far) return far.trunkId;
  const site = network.site(deviceId);
  const port = site?.ports.find(({ key }) => key === portKey)?.name ?? portKey;
  const message = `No trunk to a managed device is known at ${site?.name} ${port}.`;
  throw fieldProblem(422, { field: 'path', message });
}

function endOf({ portKey, ...end }: DraftEnd) {
  return { ...end, ...(portKey && refOfKey(portKey)) };
}

function portErrors(
  network: KnownDevices,
  field: string,
  { deviceId = '', portKey, vpi, vci }: DraftEnd,
) {
  const site = network.site(deviceId);
  if (!site || !portKey) return [];
  const port = site.ports.find(({ key }) => key === portKey);
  if (!port?.atm) return [{ field, message: `${site.name} has no such ATM port.` }];
  return beyondLimits({ vpi, vci }, port.atm).map(({ part, max }) => ({
    field: `${field}.${part}`,
    message: `The highest on ${port.name} is ${max}.`,
  }));
}
