import { IconAffiliate } from '@tabler/icons-react';
import { lazy, type Feature } from '../../components/slots/feature';

/** A device has one of these even while it runs no server and has no client yet. */
const LANE_TABLES = [
  'lecsConfTable',
  'elanConfTable',
  'lesConfGroup',
  'lesConfTable',
  'busConfGroup',
  'busConfTable',
  'lecConfigTable',
];

export const lane: Feature = {
  pages: [
    { path: '/elans', component: lazy(() => import('./elans-page'), 'ElansPage') },
    { path: '/elans/$name/{-$tab}', component: lazy(() => import('./elan-page'), 'ElanPage') },
  ],
  navigation: [
    { label: 'Emulated LANs', href: '/elans', icon: IconAffiliate, group: 'Network', order: 55 },
  ],
  deviceTabs: [
    {
      id: 'lane',
      label: 'LANE',
      order: 85,
      when: ({ tables }) => LANE_TABLES.some((table) => tables.includes(table)),
      component: lazy(() => import('./device-tab'), 'LaneTab'),
    },
  ],
};
