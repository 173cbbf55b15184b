import { IconHistory } from '@tabler/icons-react';
import { lazy, type Feature } from '../../components/slots/feature';

export const changes: Feature = {
  pages: [
    { path: '/changes', component: lazy(() => import('./changes-page'), 'ChangesPage') },
    { path: '/changes/$id', component: lazy(() => import('./change-page'), 'ChangePage') },
  ],
  navigation: [
    {
      label: 'Changes',
      href: '/changes',
      icon: IconHistory,
      group: 'Circuits',
      order: 36,
      badge: lazy(() => import('./attention'), 'AttentionBadge'),
    },
  ],
  handOverPanels: [
    {
      id: 'unsettled-changes',
      about: 'open',
      order: 5,
      component: lazy(() => import('./recent-changes'), 'UnsettledChanges'),
    },
    {
      id: 'changes',
      about: 'happened',
      order: 10,
      component: lazy(() => import('./recent-changes'), 'ShiftChanges'),
    },
  ],
  overviewCards: [
    { id: 'changes', order: 60, component: lazy(() => import('./recent-changes'), 'ChangesCard') },
  ],
  connectionPanels: [
    {
      id: 'changes',
      order: 90,
      component: lazy(() => import('./recent-changes'), 'ConnectionChanges'),
    },
  ],
};
