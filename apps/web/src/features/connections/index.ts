import { IconRoute } from '@tabler/icons-react';
import { lazy, type Feature } from '../../components/slots/feature';
import { makesSoftPvcs } from './soft-pvc-support';

export const connections: Feature = {
  pages: [
    {
      path: '/connections',
      component: lazy(() => import('./connections-page'), 'ConnectionsPage'),
    },
    {
      path: '/connections/new',
      component: lazy(() => import('./wizard/new-connection-page'), 'NewConnectionPage'),
    },
    {
      path: '/connections/$id',
      component: lazy(() => import('./detail/connection-page'), 'ConnectionPage'),
    },
  ],
  navigation: [
    { label: 'Connections', href: '/connections', icon: IconRoute, group: 'Circuits', order: 30 },
  ],
  deviceTabs: [
    {
      id: 'soft-pvcs',
      label: 'Soft PVCs',
      order: 50,
      when: makesSoftPvcs,
      component: lazy(() => import('./soft-pvcs-tab'), 'SoftPvcsTab'),
    },
  ],
  handOverPanels: [
    {
      id: 'connections',
      about: 'open',
      order: 20,
      component: lazy(() => import('./connections-card'), 'OutOfService'),
    },
  ],
  overviewCards: [
    {
      id: 'connections',
      order: 30,
      component: lazy(() => import('./connections-card'), 'ConnectionsCard'),
    },
  ],
};
