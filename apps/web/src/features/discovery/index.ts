import { IconRadar2 } from '@tabler/icons-react';
import { lazy, type Feature } from '../../components/feature';
import { paths } from '../../components/paths';

const role = 'administrator';

export const discovery: Feature = {
  pages: [
    { path: '/discovery', component: lazy(() => import('./discovery-page'), 'DiscoveryPage') },
  ],
  navigation: [{ label: 'Discovery', href: paths.discovery(), icon: IconRadar2, order: 85, role }],
  settingsTabs: [
    {
      id: 'discovery',
      label: 'Discovery ranges',
      order: 70,
      role,
      component: lazy(() => import('./ranges-tab'), 'RangesTab'),
    },
  ],
};
