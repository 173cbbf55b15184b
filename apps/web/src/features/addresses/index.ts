import { IconAt } from '@tabler/icons-react';
import { lazy, type Feature } from '../../components/slots/feature';

export const addresses: Feature = {
  pages: [
    { path: '/addresses', component: lazy(() => import('./addresses-page'), 'AddressesPage') },
  ],
  navigation: [
    { label: 'Addresses', href: '/addresses', icon: IconAt, group: 'Network', order: 58 },
  ],
};
