import { IconServer } from '@tabler/icons-react';
import { lazy, type Feature } from '../../components/slots/feature';

const DevicePage = lazy(() => import('./device-page'), 'DevicePage');

export const devices: Feature = {
  pages: [
    { path: '/devices', component: lazy(() => import('./devices-page'), 'DevicesPage') },
    { path: '/devices/$id/{-$tab}', component: DevicePage },
  ],
  navigation: [
    { label: 'Devices', href: '/devices', icon: IconServer, group: 'Network', order: 42 },
  ],
  deviceTabs: [
    {
      id: 'summary',
      label: 'Summary',
      order: 0,
      component: lazy(() => import('./summary-tab'), 'SummaryTab'),
    },
  ],
  notices: [
    {
      id: 'concerns',
      order: 8,
      component: lazy(() => import('./concern-notices'), 'ConcernNotices'),
    },
  ],
  overviewCards: [
    { id: 'devices', order: 20, component: lazy(() => import('./devices-card'), 'DevicesCard') },
  ],
};
