import { lazy, type Feature } from '../../components/slots/feature';

export const audit: Feature = {
  settingsTabs: [
    {
      id: 'audit',
      label: 'Audit log',
      order: 90,
      role: 'administrator',
      component: lazy(() => import('./audit-tab'), 'AuditTab'),
    },
  ],
};
