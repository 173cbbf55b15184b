import { IconTopologyStar3 } from '@tabler/icons-react';
import { lazy, type Feature } from '../../components/slots/feature';

export const topology: Feature = {
  pages: [{ path: '/topology', component: lazy(() => import('./topology-page'), 'TopologyPage') }],
  navigation: [
    { label: 'Topology', href: '/topology', icon: IconTopologyStar3, group: 'Network', order: 40 },
  ],
};
