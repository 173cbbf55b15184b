import { lazy, type Feature } from '../../components/slots/feature';

export const xylan: Feature = {
  deviceTabs: [
    {
      id: 'xylan',
      label: 'Xylan',
      order: 71,
      when: ({ dialect }) => dialect === 'xylan',
      component: lazy(() => import('./xylan-tab'), 'XylanTab'),
    },
  ],
};
