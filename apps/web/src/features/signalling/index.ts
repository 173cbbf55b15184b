import type { TableName } from '@atm-console/mib';
import { lazy, type Feature } from '../../components/slots/feature';

/** An agent with any part of ATM2-MIB has rows in one of these. */
const SIGNS: readonly TableName[] = [
  'atmSvcVcCrossConnectTable',
  'atmSvcVpCrossConnectTable',
  'atmSigStatTable',
  'atmSigSupportTable',
  'atmInterfaceExtTable',
  'atmIfRegisteredAddrTable',
  'atmVclAddrTable',
  'atmVclStatTable',
  'atmVplStatTable',
  'atmAal5VclStatTable',
];

export const signalling: Feature = {
  deviceTabs: [
    {
      id: 'signalling',
      label: 'Signalling',
      order: 71,
      when: ({ tables }) => SIGNS.some((table) => tables.includes(table)),
      component: lazy(() => import('./signalling-tab'), 'SignallingTab'),
    },
  ],
};
