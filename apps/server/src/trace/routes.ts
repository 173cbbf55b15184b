import type { Context } from '../context';
import type { Router } from '../http/router';
import { trace } from './trace';

export function traceRoutes(route: Router, context: Context): void {
  route('GET /trace', ({ query }) => trace(context, query));
}
