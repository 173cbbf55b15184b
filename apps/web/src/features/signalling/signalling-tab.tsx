import type { Device } from '@atm-console/contract';
import type { TableName } from '@atm-console/mib';
import { Sections } from '../../components/mib/sections';
import { Addresses } from './addresses';
import { Calls } from './calls';
import { Descriptors } from './descriptors';
import { FailingPvcs } from './failing-pvcs';
import { LinkCounts } from './link-counts';
import { LinkNames } from './link-names';
import { Ports } from './ports';
import { Statistics } from './statistics';

export function SignallingTab({ device }: { device: Device }) {
  const has = (...tables: TableName[]) => tables.some((table) => device.tables.includes(table));
  return (
    <Sections
      label="Signalling"
      sections={[
        { id: 'calls', label: 'Calls', content: <Calls device={device} /> },
        has('atmSigStatTable') && {
          id: 'statistics',
          label: 'Call statistics',
          content: <Statistics device={device} />,
        },
        has(
          'atmInterfaceExtTable',
          'atmCurrentlyFailingPVclTable',
          'atmCurrentlyFailingPVplTable',
        ) && {
          id: 'failing',
          label: 'Failing PVCs',
          content: <FailingPvcs device={device} />,
        },
        has('atmInterfaceExtTable', 'atmSigSupportTable', 'atmVplLogicalPortTable') && {
          id: 'ports',
          label: 'Ports',
          content: <Ports device={device} />,
        },
        has(
          'atmSwitchAddressTable',
          'atmIfRegisteredAddrTable',
          'atmIlmiNetworkPrefixTable',
          'atmIlmiSrvcRegTable',
        ) && {
          id: 'addresses',
          label: 'Addresses',
          content: <Addresses device={device} />,
        },
        has('atmSigDescrParamTable', 'atmVclGenTable') && {
          id: 'descriptors',
          label: 'Descriptors',
          content: <Descriptors device={device} />,
        },
        has('atmVclStatTable', 'atmVplStatTable', 'atmAal5VclStatTable') && {
          id: 'counts',
          label: 'Link statistics',
          content: <LinkCounts device={device} />,
        },
        has('atmVcCrossConnectXTable', 'atmVpCrossConnectXTable', 'atmVclAddrTable') && {
          id: 'names',
          label: 'Names and parties',
          content: <LinkNames device={device} />,
        },
      ]}
    />
  );
}
