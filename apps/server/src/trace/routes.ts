import type { Router } from '../http/router';
import type { NetworkContext } from '../inventory/dialects';
import { trace } from './trace';

export function traceRoutes(route: Router, context: NetworkContext): void {
  route('GET /trace', ({ query }) => trace(context, query));
}
