import { IconBell } from '@tabler/icons-react';
import { lazy, type Feature } from '../../components/slots/feature';

export const alarms: Feature = {
  pages: [
    { path: '/alarms', component: lazy(() => import('./alarms-page'), 'AlarmsPage') },
    { path: '/alarms/maintenance', component: lazy(() => import('./windows-page'), 'WindowsPage') },
    { path: '/alarms/$id', component: lazy(() => import('./alarm-page'), 'AlarmPage') },
  ],
  navigation: [
    {
      label: 'Alarms',
      href: '/alarms',
      icon: IconBell,
      order: 20,
      badge: lazy(() => import('./nav-badge'), 'NavBadge'),
    },
  ],
  deviceTabs: [
    {
      id: 'alarms',
      label: 'Alarms',
      order: 5,
      component: lazy(() => import('./alarms-page'), 'AlarmsTab'),
    },
  ],
  handOverPanels: [
    {
      id: 'open-alarms',
      about: 'open',
      order: 10,
      component: lazy(() => import('./hand-over'), 'OpenAlarms'),
    },
    {
      id: 'windows',
      about: 'open',
      order: 30,
      component: lazy(() => import('./hand-over'), 'ComingWindows'),
    },
    {
      id: 'past-alarms',
      about: 'happened',
      order: 20,
      component: lazy(() => import('./hand-over'), 'PastAlarms'),
    },
  ],
  overviewCards: [
    { id: 'alarms', order: 10, component: lazy(() => import('./alarms-card'), 'AlarmsCard') },
  ],
  connectionPanels: [
    {
      id: 'alarms',
      order: 10,
      component: lazy(() => import('./connection-panel'), 'ConnectionPanel'),
    },
  ],
};
