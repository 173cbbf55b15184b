import { isoTime } from '../../platform/clock';
import type { Db } from '../../platform/store';
import { loadEvidence } from './evidence';
import { mergeGraph } from './merge';
import type { Graph } from './model';
import { loadGraph, saveGraph } from './repository';

/** Brings the stored graph up to date, and says whether it changed. Call it in a transaction. */
export async function rebuild(db: Db, now: number, previous?: Graph): Promise<boolean> {
  const graph = mergeGraph(await loadEvidence(db), previous ?? (await loadGraph(db)), isoTime(now));
  return saveGraph(db, graph);
}
