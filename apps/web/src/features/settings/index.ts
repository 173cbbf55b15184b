import { IconSettings } from '@tabler/icons-react';
import { lazy, type Feature } from '../../components/slots/feature';

export const settings: Feature = {
  pages: [
    { path: '/settings/{-$tab}', component: lazy(() => import('./settings-page'), 'SettingsPage') },
  ],
  navigation: [
    { label: 'Settings', href: '/settings', icon: IconSettings, group: 'Tools', order: 90 },
  ],
  settingsTabs: [
    {
      id: 'account',
      label: 'Account',
      order: 10,
      component: lazy(() => import('./account-tab'), 'AccountTab'),
    },
    {
      id: 'users',
      label: 'Users',
      order: 20,
      role: 'administrator',
      component: lazy(() => import('./users-tab'), 'UsersTab'),
    },
    {
      id: 'tokens',
      label: 'API tokens',
      order: 30,
      role: 'administrator',
      component: lazy(() => import('./tokens-tab'), 'TokensTab'),
    },
  ],
};
