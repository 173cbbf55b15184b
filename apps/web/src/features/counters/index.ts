import { lazy, type Feature } from '../../components/slots/feature';

export const counters: Feature = {
  deviceTabs: [
    {
      id: 'rates',
      label: 'Rates',
      order: 70,
      when: ({ dialect, tables }) => dialect !== null || tables.includes('ifTable'),
      component: lazy(() => import('./rates-tab'), 'RatesTab'),
    },
  ],
  connectionPanels: [
    {
      id: 'rates',
      order: 20,
      component: lazy(() => import('./connection-rates'), 'ConnectionRates'),
    },
  ],
};
