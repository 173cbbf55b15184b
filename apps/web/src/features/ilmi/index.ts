import type { Device } from '@atm-console/contract';
import type { TableName } from '@atm-console/mib';
import { lazy, type Feature } from '../../components/slots/feature';

const hasAny = (tables: readonly TableName[]) => (device: Device) =>
  tables.some((table) => device.tables.includes(table));

export const ilmi: Feature = {
  pages: [
    {
      path: '/disagreements',
      under: '/topology',
      component: lazy(() => import('./disagreements'), 'DisagreementsPage'),
    },
  ],
  deviceTabs: [
    {
      id: 'ilmi',
      label: 'ILMI',
      order: 73,
      when: hasAny(['atmfPortTable', 'atmfAtmLayerTable']),
      component: lazy(() => import('./ilmi-tab'), 'IlmiTab'),
    },
    {
      id: 'auto-config',
      label: 'Auto-configuration',
      order: 74,
      when: hasAny([
        'atmfAtmServiceConnInfoTable',
        'atmfAtmServiceTypeTable',
        'atmfAutoConfigGroup',
      ]),
      component: lazy(() => import('./auto-config-tab'), 'AutoConfigTab'),
    },
  ],
  overviewCards: [
    {
      id: 'disagreements',
      order: 45,
      component: lazy(() => import('./disagreements'), 'DisagreementsCard'),
    },
  ],
};
