import { IconLayoutDashboard } from '@tabler/icons-react';
import { lazy, type Feature } from '../../components/slots/feature';

export const overview: Feature = {
  pages: [{ path: '/', component: lazy(() => import('./overview-page'), 'OverviewPage') }],
  navigation: [{ label: 'Overview', href: '/', icon: IconLayoutDashboard, order: 10 }],
};
