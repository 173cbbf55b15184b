import type { Connection, NewConnection, Retry } from '@atm-console/contract';
import { readNumber, textOf, wholeNumberProblem } from '../../../components/form/numbers';
import type { Problems } from '../../../components/form/part';

const MAX_COUNT = 65_535;
const MAX_INTERVAL_S = 3600;

export type Labels = Pick<Connection, 'name' | 'customer' | 'notes'>;

export type RetryValues = Record<keyof Retry, string>;

export function retryValuesOf(retry: Retry | null): RetryValues {
  const { interval, limit, threshold } = retry ?? {};
  return { interval: textOf(interval), limit: textOf(limit), threshold: textOf(threshold) };
}

export function retryProblems({ interval, limit, threshold }: RetryValues): Problems {
  return {
    interval: wholeNumberProblem(interval, 0, MAX_INTERVAL_S),
    limit: wholeNumberProblem(limit, 0, MAX_COUNT),
    threshold: wholeNumberProblem(threshold, 0, MAX_COUNT),
  };
}

export function retryOf({ interval, limit, threshold }: RetryValues): Retry {
  return {
    interval: readNumber(interval),
    limit: readNumber(limit),
    threshold: readNumber(threshold),
  };
}

type Aal = NonNullable<NewConnection['aal']>;
export type AalValues = Record<keyof Aal, string>;

export function aalValuesOf(aal: Connection['aal']): AalValues {
  return {
    type: aal?.type ?? 'aal5',
    encapsulation: aal?.encapsulation ?? 'llcEncapsulation',
    sduSize: textOf(aal?.sduSize),
  };
}

export function aalProblems({ type, sduSize }: AalValues): Problems {
  return type === 'aal5' ? { sduSize: wholeNumberProblem(sduSize, 1, MAX_COUNT) } : {};
}

export function aalOf({ type, encapsulation, sduSize }: AalValues): Aal {
  return (
    type === 'aal5' ? { type, encapsulation, sduSize: readNumber(sduSize) } : { type }
  ) as Aal;
}
