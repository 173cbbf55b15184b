import { newConnectionSchema, type NewConnection } from '@atm-console/contract';
import { checkShape, refuse } from '../../connections/requests/shape';
import { parseOrRefuse } from '../../http/validation';
import type { Draft, DraftEnd } from './draft';
import { refOfKey, type Network } from './network';

/** The request that a row stands for, checked as far as that needs no device. */
export function requestOf(draft: Draft, network: Network): NewConnection {
  const { labels, multipoint, from, leaves, ...rest } = draft;
  const farEnds = leaves.map(endOf);
  const request = parseOrRefuse(newConnectionSchema, {
    ...rest,
    ...labels,
    traffic: draft.traffic ?? {},
    from: endOf(from),
    ...(multipoint && farEnds.length > 0 ? { leaves: farEnds } : { to: farEnds[0] }),
  });
  checkShape(request);
  refuse([
    ...portErrors(network, 'from', from),
    ...leaves.flatMap((leaf) => portErrors(network, 'to', leaf)),
  ]);
  return request;
}

function endOf({ portKey, ...end }: DraftEnd) {
  return { ...end, ...(portKey && refOfKey(portKey)) };
}

function portErrors(
  network: Network,
  field: string,
  { deviceId = '', portKey, vpi = 0, vci = 0 }: DraftEnd,
) {
  const site = network.site(deviceId);
  if (!site || !portKey) return [];
  const port = site.ports.find(({ key }) => key === portKey);
  if (!port?.atm) return [{ field, message: `${site.name} has no such ATM port.` }];
  const limits = [
    ['vpi', vpi, port.atm.maxVpi],
    ['vci', vci, port.atm.maxVci],
  ] as const;
  return limits
    .filter(([, value, max]) => value > max)
    .map(([name, , max]) => ({
      field: `${field}.${name}`,
      message: `The highest on ${port.name} is ${max}.`,
    }));
}
