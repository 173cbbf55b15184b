type CauseText = readonly [meaning: string, check?: string];

const CELL_RATE_CHECK =
  'Compare PCR and SCR, each way, with the free bandwidth of both end ports and every trunk between. Make sure that cells/s and kbit/s were not confused.';

/** Cause values of Q.2610, UNI 3.0 to 4.0 and PNNI 1.0. Where they differ, PNNI's comes first. */
export const CAUSE_TEXTS: Readonly<Partial<Record<number, CauseText>>> = {
  1: [
    'No port has this address',
    'The call probably reached the far switch. Compare the last 7 bytes of the target with the far port’s soft PVC address, and see whether a card was moved or ILMI lost the address.',
  ],
  2: ['The named transit network cannot be reached'],
  3: [
    'No route to the address',
    'Check the first 13 bytes of the target. Then see whether PNNI or a static route covers that prefix, whether the trunks on the way are up, and whether any path carries this category and rate.',
  ],
  10: ['The VPI/VCI is unacceptable (UNI 3.0)'],
  16: [
    'One end cleared the call deliberately',
    'Look in the list of changes for who restarted, disabled or deleted it.',
  ],
  17: [
    'The far end is busy',
    'See whether the target VPI/VCI is taken, and whether the far port has reached its limit of connections.',
  ],
  18: [
    'The far end did not respond in time',
    'Check signalling on the far port, and the load on the far switch.',
  ],
  19: ['The called user was alerted but gave no answer'],
  21: [
    'The far end rejected the call',
    'Check address filters and closed user groups, and that the far port accepts soft PVCs.',
  ],
  22: ['The destination has a new address'],
  23: ['The far end refuses hidden caller addresses, or the call was redirected'],
  27: [
    'The far port is out of order',
    'Check the far port’s admin and operational status, its line alarms and its card.',
  ],
  28: [
    'The address is badly formed or too short',
    'An NSAP address has 20 bytes. Check its first byte, and whether the network expects E.164 instead.',
  ],
  30: ['A reply to a status enquiry, not a fault'],
  31: [
    'Cleared normally, with no reason',
    'Look in the list of changes, and in the far switch’s log, for who cleared it.',
  ],
  32: ['Too many leaves are waiting to be added'],
  34: [
    'The target VPI/VCI is not available at the far end',
    'It may be taken, out of the far port’s range, or held by a leftover cross-connect. Check that both ends are VP or both VC, or let the far switch choose.',
  ],
  35: [
    'The requested VPI/VCI is not available',
    'Look for a link that already has it, and compare the VPI/VCI ranges at both ends of each trunk.',
  ],
  36: [
    'The two sides could not agree on a VPI/VCI',
    'Compare the ranges and VPCI mapping across each trunk or VP tunnel, and check which side assigns.',
  ],
  37: ['The cell rate is not available', CELL_RATE_CHECK],
  38: ['The network is out of order', 'Look for trunk, card and switch alarms along the path.'],
  41: [
    'A passing fault in the network',
    'Let it retry. If it recurs, look for flapping trunks, signalling resets or a processor switchover.',
  ],
  42: ['A switch is congested'],
  43: ['Access information was discarded on the way'],
  44: ['The requested channel is not available'],
  45: [
    'A trunk has run out of VPI/VCIs',
    'Compare each trunk’s connections with its limit. Widen the range, or remove circuits that are no longer used.',
  ],
  47: [
    'A switch ran out of some resource',
    'Check connection tables, memory and admission limits, and read the switches’ logs.',
  ],
  49: [
    'The quality of service is not available',
    'Check that every hop offers this category and QoS class, and can meet its delay and loss targets.',
  ],
  50: ['The facility is not subscribed to'],
  51: ['The cell rate is not available (UNI 3.0)', CELL_RATE_CHECK],
  53: ['The peer group leader changed, or the closed user group bars outgoing calls'],
  55: ['The closed user group bars incoming calls'],
  57: [
    'This bearer service is not authorised',
    'Check the port’s policy for this category, or for VP service.',
  ],
  58: [
    'This bearer service is not available at present',
    'Check that the category is enabled and has bandwidth allotted to it.',
  ],
  63: [
    'A service or option is not available',
    'Check that signalling and soft PVCs are enabled on the ports, and read the switches’ logs.',
  ],
  65: [
    'This bearer service is not implemented',
    'Check that the cards and software support ABR, rt-VBR, VP or multipoint service, whichever is asked for.',
  ],
  69: ['The facility is not implemented'],
  73: [
    'This combination of traffic parameters is not supported',
    'Check that the descriptor type suits the category and the UNI version, that SCR is not above PCR, and that MBS is set.',
  ],
  78: ['The AAL parameters are not supported'],
  79: ['A service or option is not implemented'],
  81: ['The call reference is unknown'],
  82: ['The named channel does not exist'],
  87: ['The user is not in the closed user group'],
  88: [
    'The far end cannot take this kind of call',
    'Check that both ends are VP or both VC, and compare their AAL and traffic descriptors.',
  ],
  89: ['The leaf’s endpoint reference is unknown'],
  90: ['The closed user group does not exist'],
  91: ['The transit network selection is badly formed'],
  92: ['Too many leaves are waiting to be added'],
  93: ['The AAL parameters are not supported'],
  95: ['A message was invalid'],
  96: [
    'A mandatory information element is missing',
    'Look for a trunk whose ends run different UNI or PNNI versions.',
  ],
  97: ['A message type is unknown'],
  98: ['A message is unknown, or does not suit the state of the call'],
  99: [
    'An information element is not understood',
    'Look for a switch on the path that predates soft PVCs or UNI 4.0.',
  ],
  100: [
    'An information element has invalid contents',
    'Look for differing signalling versions, or a VPI/VCI or rate that is out of range.',
  ],
  101: ['A message does not suit the state of the call'],
  102: [
    'A signalling timer expired',
    'Check the signalling channel (VCI 5) and the user and network sides of each trunk, and the load on the switches.',
  ],
  103: ['An unknown parameter was passed on'],
  104: ['A message has the wrong length'],
  110: ['A message with an unknown parameter was discarded'],
  111: [
    'A protocol error',
    'Compare the signalling versions at both ends, and capture the signalling.',
  ],
  127: ['Cleared beyond an interworking point, for an unknown reason'],
};
