import type { WireValue } from '@atm-console/mib';
import type { Agent } from './agent';
import { compareOids, type Oid } from './oid';
import type { Pdu } from './pdu';
import { refusalError, wrongAnswerError } from './problems';
import { guessLoad, takeWithin, totalLoad } from './reply-size';

interface Wanted {
  readonly oid: Oid;
  readonly load: number;
  value?: WireValue;
}

/** The values in the order asked, in as many requests as it takes. */
export async function getValues(
  agent: Agent,
  oids: readonly Oid[],
): Promise<(WireValue | undefined)[]> {
  const wanted: Wanted[] = oids.map((oid) => ({ oid, load: guessLoad(oid) }));
  await fetchWithin(agent, wanted, agent.budget);
  return wanted.map(({ value }) => value);
}

async function fetchWithin(agent: Agent, wanted: readonly Wanted[], budget: number): Promise<void> {
  const batches: Wanted[][] = [];
  for (let taken = 0; taken < wanted.length;) {
    const batch = takeWithin(wanted.slice(taken, taken + Math.ceil(budget)), budget);
    batches.push(batch);
    taken += batch.length;
  }
  await Promise.all(batches.map((batch) => fetchBatch(agent, batch)));
}

async function fetchBatch(agent: Agent, batch: readonly Wanted[]): Promise<void> {
  const oids = batch.map(({ oid }) => oid);
  const load = totalLoad(batch);
  const reply = await agent.read({ type: 'get', oids, repetitions: 1, load });
  if (reply === 'replan') return fetchWithin(agent, batch, agent.budget);
  if (reply === 'halve') return fetchWithin(agent, batch, load / 2);
  if (reply.status === 'noSuchName') {
    // SNMPv1 fails the whole request for one object, and a careless agent does not say which.
    if (batch.length === 1) return;
    if (!batch[reply.blamed]) return fetchWithin(agent, batch, load / 2);
    return fetchBatch(agent, batch.toSpliced(reply.blamed, 1));
  }
  requireEcho(reply, oids);
  batch.forEach((item, at) => (item.value = reply.bindings[at]?.value));
}

/** The response to a GET or a SET names the objects of the request, in order. */
export function requireEcho(response: Pdu, asked: readonly Oid[]): void {
  if (response.status !== 'noError') throw refusalError(response, asked);
  asked.forEach((oid, at) => {
    const answered = response.bindings[at]?.oid;
    if (!answered || compareOids(answered, oid) !== 0) throw wrongAnswerError(oid, answered);
  });
}
