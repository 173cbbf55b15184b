/** Follows neighbours, nearest first and each address once. */
import type { Sighting } from './schema';
import type { Neighbour, Neighbourhood } from './neighbourhood';

export const MOST_NEIGHBOURS = 1000;
const AT_ONCE = 8;

export interface Visit
  extends Pick<Sighting, 'status'>, Partial<Pick<Sighting, 'version' | 'problem'>> {
  readonly neighbourhood?: Neighbourhood;
}

interface Crawler {
  /** Decides whether an address may be asked, and asks it. */
  visit(host: string): Promise<Visit>;
  /** PNNI carries no management address, but the console may know one for the node. */
  hostOf(pnniNodeId: string): string | undefined;
  record(sighting: Sighting): Promise<void>;
  isWanted(): Promise<boolean>;
}

interface Lead extends Pick<Neighbour, 'host' | 'pnniNodeId'> {
  readonly via: Sighting['via'];
}

interface Seed {
  readonly name: string;
  readonly host: string;
  readonly neighbourhood: Neighbourhood;
}

/** Resolves to false if it met more than `limit` neighbours, and so left some out. */
export async function crawl(
  seed: Seed,
  crawler: Crawler,
  limit = MOST_NEIGHBOURS,
): Promise<boolean> {
  const met = new Set([seed.host]);
  const placedNodes = new Set<string>();
  const unplaced = new Map<string, Lead>();
  const waiting: (Lead & { readonly host: string })[] = [];
  let room = limit;
  let asking = 0;

  function follow(device: string, { neighbours, pnniNodeIds }: Neighbourhood): void {
    for (const id of pnniNodeIds) placedNodes.add(id);
    for (const { port, pnniNodeId, ...neighbour } of neighbours) {
      const host = neighbour.host ?? (pnniNodeId && crawler.hostOf(pnniNodeId));
      const lead = { host, pnniNodeId, via: { device, port } };
      if (pnniNodeId && host) placedNodes.add(pnniNodeId);
      if (pnniNodeId && !host && !unplaced.has(pnniNodeId)) unplaced.set(pnniNodeId, lead);
      if (!host || met.has(host)) continue;
      met.add(host);
      if (room-- > 0) waiting.push({ ...lead, host });
    }
  }

  /** Each visit starts the next as it ends, so that a silent address holds up no other. */
  async function work(): Promise<void> {
    const ends = await Promise.allSettled(
      waiting.splice(0, AT_ONCE - asking).map(async (lead) => {
        asking++;
        if (!(await crawler.isWanted())) return;
        const visit = await crawler.visit(lead.host);
        await crawler.record(sightingOf(lead, visit));
        if (visit.neighbourhood) follow(visit.neighbourhood.name ?? lead.host, visit.neighbourhood);
        asking--;
        await work();
      }),
    );
    for (const end of ends) if (end.status === 'rejected') throw end.reason;
  }

  follow(seed.name, seed.neighbourhood);
  await work();
  for (const [id, lead] of unplaced) {
    if (placedNodes.has(id) || room-- <= 0) continue;
    await crawler.record(sightingOf(lead, { status: 'no-address' }));
  }
  return room >= 0;
}

function sightingOf(
  { host, pnniNodeId, via }: Lead,
  { status, version, problem, neighbourhood }: Visit,
): Sighting {
  return {
    status,
    via,
    host: host ?? null,
    pnniNodeId: pnniNodeId ?? null,
    name: neighbourhood?.name ?? null,
    description: neighbourhood?.description ?? null,
    location: neighbourhood?.location ?? null,
    version: version ?? null,
    problem: problem ?? neighbourhood?.problem ?? null,
  };
}
