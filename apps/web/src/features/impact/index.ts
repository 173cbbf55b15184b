import { IconBolt } from '@tabler/icons-react';
import { lazy, type Feature } from '../../components/slots/feature';

export const impact: Feature = {
  pages: [
    { path: '/impact/{-$tab}', component: lazy(() => import('./impact-page'), 'ImpactPage') },
  ],
  navigation: [{ label: 'Impact', href: '/impact', icon: IconBolt, group: 'Circuits', order: 32 }],
};
