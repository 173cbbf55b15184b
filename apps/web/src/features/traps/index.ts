import { IconListDetails } from '@tabler/icons-react';
import { lazy, type Feature } from '../../components/slots/feature';

export const traps: Feature = {
  pages: [{ path: '/events', component: lazy(() => import('./events-page'), 'EventsPage') }],
  navigation: [{ label: 'Events', href: '/events', icon: IconListDetails, order: 22 }],
  notices: [
    {
      id: 'unheard',
      order: 90,
      component: lazy(() => import('./unheard-notice'), 'UnheardNotice'),
    },
  ],
  deviceTabs: [
    {
      id: 'events',
      label: 'Events',
      order: 90,
      component: lazy(() => import('./events-grid'), 'EventsGrid'),
    },
  ],
};
