/** The answers to GET, GETNEXT and GETBULK (RFC 3416, sections 4.2.1 to 4.2.3; RFC 1157). */
import { type Binding, encodeMessage, type ErrorStatus, type Message } from '../wire/message';
import type { Quirks } from './quirks';
import { Reader, type Walk } from './reader';
import type { MibView } from './view';

export type Request = Extract<Message, { id: number }>;
type BulkRequest = Extract<Message, { type: 'getBulk' }>;

/** Undefined where the agent says nothing. */
export type Reply = Uint8Array | undefined;

export type ValueSource = Pick<Reader, 'get' | 'walk'>;

export function retrieve(view: MibView, quirks: Quirks, request: Request): Reply {
  return retrieveFrom(new Reader(view, quirks, request.version), quirks, request);
}

export function retrieveFrom(reader: ValueSource, quirks: Quirks, request: Request): Reply {
  if (request.type === 'getBulk') {
    return quirks.ignoreGetBulk ? undefined : retrieveBulk(reader, quirks, request);
  }
  const exact = request.type === 'get' && !quirks.wrongOid;
  const found = request.bindings.map(({ oid }) =>
    exact ? reader.get(oid) : reader.walk(oid).next().value,
  );
  if (!found.every((binding) => binding !== undefined)) return stalled(quirks, request);
  const missing =
    request.version === '1' ? found.findIndex(({ value }) => !('value' in value)) : -1;
  return missing < 0
    ? respond(quirks, request, found)
    : respond(quirks, request, request.bindings, 'noSuchName', missing + 1);
}

export function respond(
  quirks: Quirks,
  request: Request,
  bindings: Iterable<Binding>,
  status: ErrorStatus = 'noError',
  errorIndex = 0,
): Reply {
  const { version, community, id } = request;
  const header = { version, community, id, type: 'response' } as const;
  const reply = encodeMessage({ ...header, status, errorIndex, bindings }, quirks.maxPacketSize);
  if (reply.whole || (request.type === 'getBulk' && quirks.oversize === 'standard')) {
    return reply.bytes;
  }
  if (quirks.oversize === 'drop') return undefined;
  const echoed = version === '1' ? request.bindings : [];
  return encodeMessage({ ...header, status: 'tooBig', bindings: echoed }).bytes;
}

const stalled = (quirks: Quirks, request: Request): Reply =>
  quirks.stall?.reply === 'empty' ? respond(quirks, request, []) : undefined;

function retrieveBulk(reader: ValueSource, quirks: Quirks, request: BulkRequest): Reply {
  const walks = request.bindings.map(({ oid }) => reader.walk(oid));
  const singles = Math.min(Math.max(request.nonRepeaters, 0), walks.length);
  const width = walks.length - singles;
  const asked = singles + width * Math.max(request.maxRepetitions, 0);
  const cut = quirks.cutBulkMidRow && width > 1 && asked > walks.length ? 1 : 0;
  const count = width === 0 ? singles : asked - cut + (quirks.surplusVarbinds ?? 0);
  let given = 0;
  function* bindings() {
    for (let ended = 0; given < count && ended < Math.max(width, 1); given++) {
      const repeating = given >= singles;
      const walk: Walk | undefined =
        walks[repeating ? singles + ((given - singles) % width) : given];
      const binding = walk?.next().value;
      if (!binding) return;
      // The reply may stop after a repetition that is endOfMibView throughout.
      if (repeating && (given - singles) % width === 0) ended = 0;
      if (repeating && binding.value.type === 'endOfMibView') ended++;
      yield binding;
    }
  }
  const reply = respond(quirks, request, bindings());
  return quirks.stall && given === 0 && count > 0 ? stalled(quirks, request) : reply;
}
