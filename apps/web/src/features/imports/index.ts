import { IconFileImport } from '@tabler/icons-react';
import { lazy, type Feature } from '../../components/slots/feature';

export const imports: Feature = {
  navigation: [
    {
      group: 'Circuits',
      order: 38,
      label: 'Import and export',
      href: '/import',
      icon: IconFileImport,
    },
  ],
  pages: [
    { path: '/import', component: lazy(() => import('./start-page'), 'StartPage') },
    { path: '/import/$id', component: lazy(() => import('./import-page'), 'ImportPage') },
  ],
};
