import type { Value } from '@atm-console/mib';

interface Status {
  /** In responses and in the logs of a LECS or LES (LANE 1.0, table 13; 24 is from LANE 2.0). */
  readonly code?: number;
  readonly reason: string;
  readonly detail: string;
  readonly nextStep: string;
}

const FAULTY_CLIENT = 'Restart the client. If it goes on, suspect its driver or firmware.';

/** By the client MIB's label, or for a BUS by the label in its log. */
const STATUSES: Partial<Record<string, Status>> = {
  versionNotSupported: {
    code: 1,
    reason: 'Version not supported',
    detail: 'The client speaks a later version of LANE than the server.',
    nextStep: 'Set the client to LANE 1.0.',
  },
  invalidRequestParameters: {
    code: 2,
    reason: 'LAN type or frame size does not suit',
    detail: 'It asks for another LAN type than the ELAN has, or offers too small a frame size.',
    nextStep: 'Make the two agree, or leave both settings unspecified on the client.',
  },
  duplicateLanDestination: {
    code: 4,
    reason: 'Duplicate MAC address or route descriptor',
    detail: 'The LES has its MAC address or route descriptor bound to another ATM address.',
    nextStep: 'Search the LE-ARP tables for it, then renumber one client or remove the old entry.',
  },
  duplicateAtmAddress: {
    code: 5,
    reason: 'Duplicate ATM address',
    detail: 'Another client has joined with the same ATM address.',
    nextStep: 'Give one of them another selector, or remove the old member from the LES.',
  },
  insufficientResources: {
    code: 6,
    reason: 'The server is full',
    detail: 'The server has no room for another client or circuit.',
    nextStep: 'Remove clients that are no longer needed, or split the ELAN.',
  },
  accessDenied: {
    code: 7,
    reason: 'Access denied',
    detail: 'The server’s security settings shut this client out.',
    nextStep: 'Allow it at the server’s own command line: the LANE MIBs hold no access lists.',
  },
  invalidRequesterId: {
    code: 8,
    reason: 'Wrong client ID',
    detail: 'Its request carried a client ID that it was not given.',
    nextStep: FAULTY_CLIENT,
  },
  invalidLanDestination: {
    code: 9,
    reason: 'Invalid MAC address or route descriptor',
    detail: 'It gave a group address as its own, or a route descriptor on an Ethernet ELAN.',
    nextStep: 'Give the client a unicast MAC address.',
  },
  invalidAtmAddress: {
    code: 10,
    reason: 'Invalid ATM address',
    detail: 'The server does not accept the ATM address in its request.',
    nextStep: 'Check that the client has registered its address with its switch through ILMI.',
  },
  noConfiguration: {
    code: 20,
    reason: 'No rule matches the client',
    detail: 'None of the LECS’s policies places it in an ELAN.',
    nextStep: 'Add a rule for it to the ELAN that it belongs in.',
  },
  leConfigureError: {
    code: 21,
    reason: 'Conflicting configuration',
    detail: 'Its request conflicts with the LECS’s settings, and the LECS does not say how.',
    nextStep: 'Look for rules that place it in two ELANs.',
  },
  insufficientInformation: {
    code: 22,
    reason: 'The client says too little',
    detail: 'Its request lacks what the LECS’s policies go by.',
    nextStep: 'Give the client an ELAN name, or add a rule for its ATM address.',
  },
  tlvNotFound: {
    code: 24,
    reason: 'TLV not found',
    detail: 'The LECS has none of the TLVs that it asks for.',
    nextStep: 'Add the TLV to the ELAN, or turn off the feature that needs it on the client.',
  },
  outOfRes: {
    reason: 'The BUS is out of resources',
    detail: 'The BUS has no room for the client’s circuit or frames.',
    nextStep: 'Look for a client that floods, or move the BUS to a larger device.',
  },
  badCtlFrame: {
    reason: 'Malformed control frame',
    detail: 'The BUS could not make sense of a control frame from the client.',
    nextStep: FAULTY_CLIENT,
  },
  badDataFrame: {
    reason: 'Frame too large or too small',
    detail: 'The client sent a frame of a size that the ELAN does not carry.',
    nextStep: 'Set the client’s MTU to fit the ELAN’s frame size.',
  },
};

/** What a client's label, or the code in a server's log, means. */
export function statusOf(value: Value | undefined): Status {
  const known = Object.entries(STATUSES).find(
    ([label, status]) => label === value || (value !== undefined && status?.code === value),
  );
  return (
    known?.[1] ?? {
      reason: typeof value === 'number' ? `Unknown status ${value}` : 'Unspecified error',
      detail: 'The server gave no reason that LANE defines.',
      nextStep: 'Read the server’s own log.',
    }
  );
}
