import { Refusal } from './refusal';
import type { Lifecycle } from './table';

export type RowCreation = 'both' | 'createAndGo' | 'createAndWait';

const UNSUPPORTED: Record<RowCreation, readonly unknown[]> = {
  both: ['notReady'],
  createAndGo: ['notReady', 'createAndWait', 'notInService'],
  createAndWait: ['notReady', 'createAndGo'],
};

/** The state machine of RFC 2579's RowStatus. */
export function rowStatus(column: string, creation: RowCreation): Lifecycle {
  return {
    column,
    next(current, requested, ready) {
      if (UNSUPPORTED[creation].includes(requested)) {
        throw new Refusal('wrongValue', `This agent does not take ${requested}`);
      }
      if (requested === 'destroy') return undefined;
      checkExistence(current !== undefined, requested, ['createAndGo', 'createAndWait']);
      const wanted = requested ?? current;
      if (wanted === 'createAndWait' || (requested === undefined && current !== 'active')) {
        return ready ? 'notInService' : 'notReady';
      }
      if (!ready) throw new Refusal('inconsistentValue', 'The row lacks a column that it needs');
      return wanted === 'notInService' ? wanted : 'active';
    },
  };
}

/** Only a status in `creating` makes a row, and it does so only where there is none. */
export function checkExistence(
  exists: boolean,
  requested: unknown,
  creating: readonly unknown[],
): void {
  if (exists !== creating.includes(requested)) return;
  if (exists) throw new Refusal('inconsistentValue', 'The row exists already');
  const status = requested === undefined ? 'inconsistentName' : 'inconsistentValue';
  throw new Refusal(status, 'The row does not exist');
}
