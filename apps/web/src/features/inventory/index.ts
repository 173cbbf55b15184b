import type { Device } from '@atm-console/contract';
import type { TableName } from '@atm-console/mib';
import { lazy, type Feature } from '../../components/slots/feature';

const hasAny =
  (...tables: TableName[]) =>
  (device: Device) =>
    tables.some((table) => device.tables.includes(table));

export const inventory: Feature = {
  deviceTabs: [
    {
      id: 'ports',
      label: 'Ports',
      order: 10,
      when: (device) => device.dialect !== null || hasAny('ifTable')(device),
      component: lazy(() => import('./ports-tab'), 'PortsTab'),
    },
    {
      id: 'vpls',
      label: 'VPLs',
      order: 20,
      when: hasAny('atmVplTable', 'xylnatmVplTable', 'atmxVplTable'),
      component: lazy(() => import('./links-tab'), 'VplsTab'),
    },
    {
      id: 'vcls',
      label: 'VCLs',
      order: 30,
      when: hasAny('atmVclTable', 'xylnatmVclTable', 'atmxVclTable'),
      component: lazy(() => import('./links-tab'), 'VclsTab'),
    },
    {
      id: 'cross-connects',
      label: 'Cross-connects',
      order: 40,
      when: (device) => device.tables.some((table) => table.endsWith('CrossConnectTable')),
      component: lazy(() => import('./cross-connects-tab'), 'CrossConnectsTab'),
    },
    {
      id: 'traffic',
      label: 'Traffic',
      order: 60,
      when: hasAny('atmTrafficDescrParamTable', 'atmxTrafficDescrParamTable'),
      component: lazy(() => import('./descriptors-tab'), 'DescriptorsTab'),
    },
  ],
};
