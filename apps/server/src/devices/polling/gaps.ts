import { compareInstances, type MibTable } from '@atm-console/mib';

/**
 * The stretches of an agent's MIB that one poll has found empty. The walk of an empty table shows
 * what comes next, so the tables in between need no request of their own.
 */
export interface Gaps {
  add(emptyTable: MibTable, until: string | null): void;
  covers(table: MibTable): boolean;
}

export function createGaps(): Gaps {
  const gaps: { after: MibTable; until: string | null }[] = [];

  return {
    add: (after, until) => void gaps.push({ after, until }),

    covers({ module, columns }) {
      const [first = '', last = ''] = [columns[0]?.oid, columns.at(-1)?.oid];
      return gaps.some(
        ({ after, until }) =>
          // An agent made of several subagents may step over a whole module that it does have.
          after.module === module &&
          compareInstances(after.oid, first) < 0 &&
          (until === null || (compareInstances(last, until) < 0 && !until.startsWith(`${last}.`))),
      );
    },
  };
}
