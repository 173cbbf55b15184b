import type { NetworkContext } from '../inventory';
import { openTraceContext, tunnelsOf } from '../trace';
import { assess } from './assess';
import { subjectOf, type SubjectQuery } from './subject';

/** An assessment also depends on the legs of calls, which can move without an event. */
const KEEP_MS = 3000;

export type Assessments = ReturnType<typeof createAssessments>;

/** A page asks for the sum, the connections and the customers of one subject. They share the work. */
export function createAssessments(context: NetworkContext) {
  const { clock } = context;
  let last: { key: string; until: number; result: ReturnType<typeof afresh> } | undefined;

  async function afresh(query: SubjectQuery) {
    const network = await openTraceContext(context);
    const subject = subjectOf(network.topology, await tunnelsOf(network), query);
    return { network, subject, ...(await assess(context, network, subject)) };
  }

  function of(query: SubjectQuery) {
    const key = JSON.stringify([query.trunkId, query.nodeId]);
    if (last?.key === key && clock.monotonic() < last.until) return last.result;

    const entry = { key, until: Infinity, result: afresh(query) };
    entry.result.then(
      () => (entry.until = clock.monotonic() + KEEP_MS),
      () => (entry.until = -Infinity),
    );
    last = entry;
    return entry.result;
  }

  return { of, forget: () => void (last = undefined) };
}
