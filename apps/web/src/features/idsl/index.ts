import { IconPhone } from '@tabler/icons-react';
import { lazy, type Feature } from '../../components/slots/feature';

export const idsl: Feature = {
  pages: [
    { path: '/idsl/{-$tab}', component: lazy(() => import('./idsl-page'), 'IdslPage') },
    { path: '/idsl/$deviceId/$ifIndex', component: lazy(() => import('./line/page'), 'LinePage') },
    {
      path: '/idsl/$deviceId/$ifIndex/report',
      component: lazy(() => import('./line/report'), 'ReportPage'),
    },
  ],
  navigation: [{ label: 'IDSL', href: '/idsl', icon: IconPhone, group: 'Network', order: 50 }],
  deviceTabs: [
    {
      id: 'idsl',
      label: 'IDSL',
      order: 15,
      when: (device) => device.tables.includes('avIdslStatusTable'),
      component: lazy(() => import('./idsl-page'), 'DeviceTab'),
    },
  ],
  overviewCards: [
    {
      id: 'idsl',
      order: 40,
      component: lazy(() => import('./dashboard/rankings'), 'OverviewCard'),
    },
  ],
};
