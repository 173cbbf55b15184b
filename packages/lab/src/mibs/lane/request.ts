import type { ObjectName, Value } from '@atm-console/mib';
import type { RouteDescriptor } from '../../spec/lane';

/** What a client says of itself in its configure and join requests. */
export interface Request {
  readonly address: string;
  readonly mac: string;
  readonly routeDescriptor?: RouteDescriptor;
  readonly proxy: boolean;
  readonly name: string;
  readonly lanType: Value;
  readonly frameSize: Value;
  /** The LES to call without asking a LECS. */
  readonly les?: string;
  /** The LECS to call, where the client is not left to find one. */
  readonly lecs?: string;
}

interface Status {
  /** In the response, and in the server's log (LANE 1.0, table 13). */
  readonly code: number;
  readonly lecs?: ObjectName;
  readonly les?: ObjectName;
}

/** The refusals that the lab's servers make, by the client's label, with their counters. */
const STATUSES = {
  invalidRequestParameters: {
    code: 2,
    lecs: 'lecsStatInvalidParam',
    les: 'lesStatInvalidReqParam',
  },
  duplicateLanDestination: { code: 4, les: 'lesStatDupLanDest' },
  duplicateAtmAddress: { code: 5, les: 'lesStatDupAtmAddr' },
  insufficientResources: { code: 6, les: 'lesStatInsRes' },
  accessDenied: { code: 7, les: 'lesStatAccDenied' },
  invalidLanDestination: { code: 9, les: 'lesStatInvalidLanDest' },
  noConfiguration: { code: 20, lecs: 'lecsStatNoConf' },
} satisfies Record<string, Status>;

export type RefusalReason = keyof typeof STATUSES;

export const statusOf = (refused: RefusalReason): Status => STATUSES[refused];

export const typesAgree = (a?: Value, b?: Value): boolean =>
  a === b || a === 'unspecified' || b === 'unspecified';

/** A server may lower the frame size that a client offers, but never raise it. */
export function suits(request: Request, lanType?: Value, frameSize?: Value): boolean {
  const octets = (size?: Value) => Number(String(size).replace('max', ''));
  const isTooLarge = octets(frameSize) > octets(request.frameSize);
  return typesAgree(request.lanType, lanType) && !isTooLarge;
}
