import { FIRST_USER_VCI, needsConfirmation, type Level } from '@atm-console/atm';
import type {
  ConnectionKind,
  FarEndRequest,
  FieldError,
  NewConnection,
} from '@atm-console/contract';
import { fieldProblem } from '../../../platform/problem';

/** An end of a request, with the path that its errors go under. */
export interface NamedEnd {
  readonly field: string;
  readonly end: FarEndRequest;
}

interface Shape {
  readonly kind: ConnectionKind;
  readonly level: Level;
  readonly deviceId: string;
  readonly allowReservedVci?: boolean;
}

export function refuse(errors: readonly (FieldError | false | undefined)[]): void {
  const found = errors.filter((error) => error !== false && error !== undefined);
  if (found.length > 0) throw fieldProblem(422, ...found);
}

export function farEndsOf({ to, leaves }: NewConnection): NamedEnd[] {
  if (leaves) return leaves.map((end, position) => ({ field: `leaves.${position}`, end }));
  return to ? [{ field: 'to', end: to }] : [];
}

/** Whether a new connection, or this leaf of it, is to carry cells. */
export function isEnabled({ enabled = true, leaves }: NewConnection, leaf = 0): boolean {
  return leaves?.[leaf]?.enabled ?? enabled;
}

/** Refuses what is wrong with a request whatever the devices hold. */
export function checkShape(request: NewConnection): void {
  const { kind, level, from, to, leaves, trunkIdentifiers } = request;
  const shape = { ...request, deviceId: from.deviceId };
  const isTerminated = kind === 'terminated';
  refuse([
    isTerminated &&
      (to ?? leaves) && {
        field: to ? 'to' : 'leaves',
        message: 'A terminated link has only one end.',
      },
    !isTerminated && !to && !leaves && { field: 'to', message: 'Give the other end.' },
    to && leaves && { field: 'leaves', message: 'Give either "to" or "leaves", not both.' },
    kind === 'pvc' &&
      leaves && {
        field: 'leaves',
        message: 'A PVC is point-to-point. For a tree over several switches, use a soft PVC.',
      },
    request.path && kind !== 'pvc' && { field: 'path', message: 'Only a PVC takes a path.' },
    trunkIdentifiers &&
      (trunkIdentifiers.length !== request.path?.length ||
        trunkIdentifiers.some(({ vci }) => (vci === undefined) !== (level === 'vp'))) && {
        field: 'trunkIdentifiers',
        message: `Give a ${level === 'vp' ? 'VPI' : 'VPI/VCI'} for each trunk of the path, or none.`,
      },
    ...optionErrors({ kind, level }, request),
    ...portErrors({ field: 'from', end: from }),
    ...identifierErrors({ field: 'from', end: from }, shape, true),
    ...(isTerminated ? [] : farEndsOf(request).flatMap((far) => farEndErrors(far, shape))),
  ]);
}

type Options = Pick<NewConnection, 'retry' | 'aal' | 'reverseTraffic'> &
  Partial<Pick<NewConnection, 'traffic'>>;

export const NO_AAL = { field: 'aal', message: 'Only a terminated VCL has an AAL.' };

export const NO_RETARGET = {
  field: 'to',
  message: 'Only a point-to-point soft PVC can be given another target.',
};

export function optionErrors({ kind, level }: Pick<Shape, 'kind' | 'level'>, options: Options) {
  const { retry, aal, traffic, reverseTraffic } = options;
  return [
    retry && kind !== 'soft-pvc' && { field: 'retry', message: 'Only a soft PVC retries.' },
    aal && (!['terminated', 'pvc'].includes(kind) || level !== 'vc') && NO_AAL,
    traffic &&
      reverseTraffic &&
      traffic.category !== reverseTraffic.category && {
        field: 'reverseTraffic.category',
        message:
          'Both directions must have the same service category; only their rates may differ.',
      },
  ];
}

export function farEndErrors(named: NamedEnd, shape: Shape): (FieldError | false)[] {
  const { field, end } = named;
  const hasPort = [end.deviceId, end.ifIndex, end.slot, end.port].some(
    (value) => value !== undefined,
  );
  const error = (name: string, message: string) => [{ field: `${field}.${name}`, message }];

  if (shape.kind === 'cross-connect' || shape.kind === 'pvc') {
    if (end.atmAddress)
      return error(
        'atmAddress',
        `A ${shape.kind === 'pvc' ? 'PVC' : 'cross-connect'} joins two ports. Use a soft PVC to reach an address.`,
      );
    if (shape.kind === 'pvc' && !end.deviceId) return error('deviceId', 'Choose a device.');
    if (shape.kind === 'cross-connect' && end.deviceId !== shape.deviceId)
      return error(
        'deviceId',
        'Both ends of a cross-connect are on the same device. Use a PVC to reach another.',
      );
    return [...portErrors(named), ...identifierErrors(named, shape, true)];
  }
  if (end.atmAddress && hasPort)
    return error('atmAddress', 'Give either an address or a port, not both.');
  if (!end.atmAddress && !end.deviceId)
    return error('atmAddress', 'Give an ATM address, or a device and port.');
  return [...(end.atmAddress ? [] : portErrors(named)), ...identifierErrors(named, shape, false)];
}

function portErrors({ field, end }: NamedEnd): (FieldError | false)[] {
  const hasPort = end.ifIndex !== undefined || (end.slot !== undefined && end.port !== undefined);
  return [
    !hasPort && {
      field: `${field}.ifIndex`,
      message: 'Choose a port: its ifIndex, or its slot and port on a Xylan switch.',
    },
  ];
}

function identifierErrors(
  { field, end: { vpi, vci } }: NamedEnd,
  shape: Shape,
  isRequired: boolean,
): (FieldError | false)[] {
  if (!isRequired && vpi === undefined && vci === undefined) return [];
  const error = (name: string, message: string) => ({ field: `${field}.${name}`, message });
  const orNeither = isRequired ? '' : ', or leave out both for the far switch to choose';

  if (shape.level === 'vp') {
    return [
      vci !== undefined && error('vci', 'A virtual path has no VCI.'),
      vpi === undefined && error('vpi', 'Enter a VPI.'),
      vpi === 0 && error('vpi', 'Path 0 carries the port’s own signalling. Use a VPI from 1.'),
    ];
  }
  const isReserved = needsConfirmation(vci) && !shape.allowReservedVci;
  return [
    vpi === undefined && error('vpi', `Enter a VPI${orNeither}.`),
    vci === undefined && error('vci', `Enter a VCI${orNeither}.`),
    vci === 0 && error('vci', `VCI 0 marks idle cells. Use a VCI from ${FIRST_USER_VCI}.`),
    isReserved && {
      ...error(
        'vci',
        `VCIs below ${FIRST_USER_VCI} are reserved for signalling and management. Confirm with allowReservedVci to use ${vci}.`,
      ),
      confirmWith: 'allowReservedVci',
    },
  ];
}
