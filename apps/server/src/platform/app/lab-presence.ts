import { API_PREFIX, type Router } from '../http';

/** Every console serves this, so that the web app can ask whether it is a demo without meeting a 404. */
export function labPresenceRoute(route: Router): void {
  route('GET /lab', ({ request }) => ({
    present: request.server.hasRoute({ method: 'GET', url: `${API_PREFIX}/lab/scenarios` }),
  }));
}
