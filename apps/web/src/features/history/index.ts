import { lazy, type Feature } from '../../components/slots/feature';

export const history: Feature = {
  pages: [
    {
      path: '/history',
      under: '/changes',
      component: lazy(() => import('./history-page'), 'HistoryPage'),
    },
  ],
  deviceTabs: [
    {
      id: 'history',
      label: 'History',
      order: 88,
      component: lazy(() => import('./history-tab'), 'HistoryTab'),
    },
  ],
  connectionPanels: [
    {
      id: 'history',
      order: 80,
      component: lazy(() => import('./connection-history'), 'ConnectionHistory'),
    },
  ],
  deletedConnectionPanels: [
    {
      id: 'history',
      order: 80,
      component: lazy(() => import('./connection-history'), 'HistoryPanel'),
    },
  ],
  handOverPanels: [
    {
      id: 'outside-changes',
      about: 'happened',
      order: 15,
      component: lazy(() => import('./outside-changes'), 'OutsideChanges'),
    },
  ],
};
