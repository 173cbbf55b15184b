import { lazy, type Feature } from '../../components/slots/feature';

export const apiReference: Feature = {
  settingsTabs: [
    {
      id: 'api',
      label: 'API reference',
      order: 35,
      component: lazy(() => import('./reference-tab'), 'ReferenceTab'),
    },
  ],
};
