import { IconRadar2 } from '@tabler/icons-react';
import { lazy, type Feature } from '../../components/slots/feature';
import { paths } from '../../components/ui/paths';

const role = 'administrator';

export const discovery: Feature = {
  pages: [
    { path: '/discovery', component: lazy(() => import('./discovery-page'), 'DiscoveryPage') },
  ],
  navigation: [
    {
      label: 'Discovery',
      href: paths.discovery(),
      icon: IconRadar2,
      group: 'Tools',
      order: 75,
      role,
    },
  ],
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
