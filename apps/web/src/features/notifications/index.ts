import { lazy, type Feature } from '../../components/slots/feature';

export const notifications: Feature = {
  settingsTabs: [
    {
      id: 'notifications',
      label: 'Notifications',
      order: 50,
      role: 'administrator',
      component: lazy(() => import('./notifications-tab'), 'NotificationsTab'),
    },
  ],
};
