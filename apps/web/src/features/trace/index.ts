import { lazy, type Feature } from '../../components/slots/feature';

export const trace: Feature = {
  pages: [
    {
      path: '/trace',
      under: '/connections',
      component: lazy(() => import('./trace-page'), 'TracePage'),
    },
  ],
  connectionPanels: [
    { id: 'trace', order: 5, component: lazy(() => import('./trace-panel'), 'TracePanel') },
  ],
};
