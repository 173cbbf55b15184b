import type { TrapReceiver } from '@atm-console/contract';
import type { Context } from '../../platform/context';
import type { Router } from '../../platform/http';
import { listTraps } from './repository';

export function trapRoutes(
  route: Router,
  { db }: Context,
  describeReceiver: () => Promise<TrapReceiver>,
): void {
  route('GET /traps', ({ query }) => listTraps(db, query));
  route('GET /traps/receiver', describeReceiver);
}
