import { lazy, type Feature } from '../../components/slots/feature';

export const traffic: Feature = {
  settingsTabs: [
    {
      id: 'traffic',
      label: 'Traffic templates',
      order: 40,
      component: lazy(() => import('./templates-tab'), 'TemplatesTab'),
    },
  ],
};
