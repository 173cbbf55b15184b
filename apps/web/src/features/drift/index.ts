import { IconGitCompare } from '@tabler/icons-react';
import { lazy, type Feature } from '../../components/slots/feature';

export const drift: Feature = {
  pages: [{ path: '/drift', component: lazy(() => import('./drift-page'), 'DriftPage') }],
  navigation: [
    { label: 'Drift', href: '/drift', icon: IconGitCompare, group: 'Circuits', order: 34 },
  ],
  notices: [
    { id: 'lost', order: 10, component: lazy(() => import('./restore-notices'), 'RestoreNotices') },
  ],
};
