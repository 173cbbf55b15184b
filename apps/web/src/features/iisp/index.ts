import { lazy, type Feature } from '../../components/slots/feature';

export const iisp: Feature = {
  deviceTabs: [
    {
      id: 'iisp',
      label: 'IISP',
      order: 76,
      when: (device) => device.tables.some((table) => table.startsWith('pgIISP')),
      component: lazy(() => import('./iisp-tab'), 'IispTab'),
    },
  ],
};
