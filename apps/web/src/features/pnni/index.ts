import { lazy, type Feature } from '../../components/slots/feature';

export const pnni: Feature = {
  deviceTabs: [
    {
      id: 'pnni',
      label: 'PNNI',
      order: 75,
      when: (device) => device.tables.includes('pnniNodeTable'),
      component: lazy(() => import('./pnni-tab'), 'PnniTab'),
    },
  ],
};
