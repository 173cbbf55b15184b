import { IconBinaryTree } from '@tabler/icons-react';
import { lazy, type Feature } from '../../components/slots/feature';

export const mibs: Feature = {
  pages: [{ path: '/mibs', component: lazy(() => import('./browser-page'), 'BrowserPage') }],
  navigation: [
    { label: 'MIB browser', href: '/mibs', icon: IconBinaryTree, group: 'Tools', order: 80 },
  ],
  settingsTabs: [
    {
      id: 'mibs',
      label: 'MIBs',
      order: 60,
      role: 'administrator',
      component: lazy(() => import('./modules-tab'), 'ModulesTab'),
    },
  ],
};
