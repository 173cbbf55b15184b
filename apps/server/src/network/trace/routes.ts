import type { Router } from '../../platform/http';
import type { NetworkContext } from '../inventory';
import { trace } from './trace';

export function traceRoutes(route: Router, context: NetworkContext): void {
  route('GET /trace', ({ query }) => trace(context, query));
}
