import type { TrapReceiver } from '@atm-console/contract';
import type { Context } from '../context';
import type { Router } from '../http/router';
import { listTraps } from './repository';

export function trapRoutes(
  route: Router,
  { db }: Context,
  describeReceiver: () => Promise<TrapReceiver>,
): void {
  route('GET /traps', ({ query }) => listTraps(db, query));
  route('GET /traps/receiver', describeReceiver);
}
