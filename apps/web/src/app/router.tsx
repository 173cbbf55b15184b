import { createRootRoute, createRoute, createRouter, Navigate } from '@tanstack/react-router';
import { parseSearch, withSearch } from '../components/ui/paths';
import { Loading } from '../components/ui/states';
import { CrashPage, NotFoundPage } from './failure-pages';
import { pages } from './features';
import { SessionGate } from './session-gate';

const root = createRootRoute({ component: SessionGate });

const routes = [
  ...pages,
  // The login form shows at any address, so this one only has to lead somewhere afterwards.
  { path: '/login', component: () => <Navigate to="/" replace /> },
];

export const router = createRouter({
  routeTree: root.addChildren(
    routes.map((route) => createRoute({ getParentRoute: () => root, ...route })),
  ),
  // Plain strings rather than JSON, so that a filter such as 8.50 stays what was typed.
  parseSearch,
  stringifySearch: (search) => withSearch('', search),
  defaultPreload: 'intent',
  defaultPendingComponent: () => <Loading />,
  defaultErrorComponent: CrashPage,
  defaultNotFoundComponent: NotFoundPage,
  defaultRemountDeps: ({ params }: { params: Record<string, string> }) => ({ ...params, tab: '' }),
});
