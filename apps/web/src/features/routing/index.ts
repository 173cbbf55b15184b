import { IconDirections } from '@tabler/icons-react';
import { lazy, type Feature } from '../../components/slots/feature';

export const routing: Feature = {
  pages: [{ path: '/routing', component: lazy(() => import('./look-up-page'), 'LookUpPage') }],
  navigation: [
    { label: 'Routing', href: '/routing', icon: IconDirections, group: 'Network', order: 57 },
  ],
};
