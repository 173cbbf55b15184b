import type { Device } from '@atm-console/contract';
import { MibPanel } from '../../components/mib/mib-panel';
import { deleteAction } from '../../components/network/row-changes';
import { useCanWrite } from '../../components/network/use-can-write';
import { Services } from './services';

const SOURCES: Partial<Record<string, string>> = {
  static: 'Entered',
  dynamic: 'Registered by ILMI',
};

export function Addresses({ device }: { device: Device }) {
  const canWrite = useCanWrite(device);

  return (
    <>
      <MibPanel
        always
        device={device}
        table="atmIfRegisteredAddrTable"
        title="Addresses on ports"
        noun="address"
        description="Calls to these addresses leave by the port. ILMI’s own cannot be removed here."
        without={['delete']}
        rowActions={({ instance, values }) => [
          canWrite &&
            values.atmIfRegAddrAddressSource !== 'dynamic' &&
            deleteAction(
              { id: device.id, table: 'atmIfRegisteredAddrTable', instance },
              'the address',
            ),
        ]}
        columns={[
          'ifIndex',
          { name: 'atmIfRegAddrAddress', header: 'Address' },
          {
            name: 'atmIfRegAddrAddressSource',
            header: 'Source',
            value: ({ values }) => SOURCES[String(values.atmIfRegAddrAddressSource)] ?? 'Other',
          },
          'atmIfRegAddrOrgScope',
        ]}
        empty={{
          title: 'No addresses',
          description: 'No end system has registered, and none is entered.',
        }}
      />
      <MibPanel
        always
        device={device}
        table="atmSwitchAddressTable"
        title="The switch’s own addresses"
        noun="switch address"
        description="End systems get their prefixes, unless their port has one of its own."
        columns={[
          { name: 'atmSwitchAddressIndex', header: 'Number', numeric: false },
          { name: 'atmSwitchAddressAddress', header: 'Address or prefix' },
          { name: 'atmSwitchAddressRowStatus', header: 'Status' },
        ]}
      />
      <MibPanel
        always
        device={device}
        table="atmIlmiNetworkPrefixTable"
        title="Prefixes of single ports"
        noun="prefix"
        columns={[
          'ifIndex',
          { name: 'atmIlmiNetPrefixPrefix', header: 'Prefix' },
          { name: 'atmIlmiNetPrefixRowStatus', header: 'Status' },
        ]}
        empty={{
          title: 'No prefixes',
          description: 'Every port hands out the switch’s own prefix.',
        }}
      />
      <Services device={device} />
    </>
  );
}
