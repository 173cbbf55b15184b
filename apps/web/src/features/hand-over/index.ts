import { IconClipboardList } from '@tabler/icons-react';
import { lazy, type Feature } from '../../components/slots/feature';

export const handOver: Feature = {
  pages: [
    { path: '/hand-over', component: lazy(() => import('./hand-over-page'), 'HandOverPage') },
  ],
  navigation: [{ label: 'Hand-over', href: '/hand-over', icon: IconClipboardList, order: 24 }],
};
