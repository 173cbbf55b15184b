import { lazy, type Feature } from '../../components/slots/feature';

export const tables: Feature = {
  deviceTabs: [
    {
      id: 'tables',
      label: 'All tables',
      order: 100,
      when: (device) => device.tables.length > 0,
      component: lazy(() => import('./tables-tab'), 'TablesTab'),
    },
  ],
};
