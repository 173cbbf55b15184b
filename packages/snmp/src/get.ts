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
  const allowance = agent.newAllowance();

  async function fetchAll(items: readonly Wanted[], budget = allowance.budget): Promise<void> {
    await Promise.all(inBatches(items, budget).map(fetchBatch));
  }

  async function fetchBatch(batch: readonly Wanted[]): Promise<void> {
    const asked = batch.map(({ oid }) => oid);
    const load = totalLoad(batch);
    const reply = await agent.read({ type: 'get', oids: asked, repetitions: 1, load, allowance });
    if (reply === 'replan') return fetchAll(batch);
    if (reply.status === 'noSuchName') {
      // SNMPv1 fails the whole request for one object, and a careless agent does not say which.
      if (batch.length === 1) return;
      if (!batch[reply.blamed]) return fetchAll(batch, load / 2);
      return fetchBatch(batch.toSpliced(reply.blamed, 1));
    }
    requireEcho(reply, asked);
    batch.forEach((item, at) => (item.value = reply.bindings[at]?.value));
  }

  await fetchAll(wanted);
  allowance.confirm();
  return wanted.map(({ value }) => value);
}

function inBatches(items: readonly Wanted[], budget: number): Wanted[][] {
  const batches: Wanted[][] = [];
  for (let taken = 0; taken < items.length;) {
    const batch = takeWithin(items.slice(taken, taken + Math.ceil(budget)), budget);
    batches.push(batch);
    taken += batch.length;
  }
  return batches;
}

/** The response to a GET or a SET names the objects of the request, in order. */
export function requireEcho(response: Pdu, asked: readonly Oid[]): void {
  if (response.status !== 'noError') throw refusalError(response, asked);
  asked.forEach((oid, at) => {
    const answered = response.bindings[at]?.oid;
    if (!answered || compareOids(answered, oid) !== 0) throw wrongAnswerError(oid, answered);
  });
}
