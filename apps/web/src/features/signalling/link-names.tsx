import type { Device } from '@atm-console/contract';
import type { Row } from '@atm-console/mib';
import { MibPanel } from '../../components/mib/mib-panel';
import { linkName } from '../../components/network/port-links';
import { usePorts } from '../../components/network/use-ports';

export function LinkNames({ device }: { device: Device }) {
  const ports = usePorts(device.id);

  const columnsOf = <Prefix extends 'atmVcCrossConnect' | 'atmVpCrossConnect'>(prefix: Prefix) => {
    const end = (side: 'Low' | 'High') => ({
      header: `${side} end`,
      value({ values }: Row) {
        const [ifIndex, vpi, vci] = ['IfIndex', 'Vpi', 'Vci'].map(
          (part) => values[prefix + side + part],
        );
        const portName =
          ports.find((port) => port.ifIndex === ifIndex)?.name ?? `ifIndex ${ifIndex}`;
        return linkName({ portName, vpi: Number(vpi), vci: vci === undefined ? vci : Number(vci) });
      },
    });
    return [
      end('Low'),
      end('High'),
      { name: `${prefix}ProviderName`, header: 'Carrier’s circuit ID' },
      { name: `${prefix}UserName`, header: 'Customer’s name', truncate: true },
    ] as const;
  };

  return (
    <>
      <MibPanel
        device={device}
        table="atmVcCrossConnectXTable"
        pageSize={10}
        title="Names of channels"
        noun="the channel’s name"
        description="The device keeps these itself, apart from the names that connections have in the console."
        columns={columnsOf('atmVcCrossConnect')}
      />
      <MibPanel
        device={device}
        table="atmVpCrossConnectXTable"
        pageSize={10}
        title="Names of paths"
        noun="the path’s name"
        columns={columnsOf('atmVpCrossConnect')}
      />
      <MibPanel
        always
        device={device}
        table="atmVclAddrTable"
        pageSize={10}
        title="Parties of channels"
        noun="a PVC’s party"
        description="Signalling records who is at the ends of a call. For a PVC you can note that yourself."
        columns={[
          'ifIndex',
          'atmVclVpi',
          'atmVclVci',
          'atmVclAddrType',
          { name: 'atmVclAddrAddr', header: 'Address' },
        ]}
      />
      <MibPanel
        device={device}
        table="atmAddrVclTable"
        pageSize={10}
        title="Channels of each address"
        description="The same, in the order of the addresses."
        columns={[
          { name: 'atmVclAddrAddr', header: 'Address' },
          { name: 'atmAddrVclAddrType', header: 'Role' },
          { name: 'atmAddrVclAtmIfIndex', header: 'Port' },
          'atmAddrVclVpi',
          'atmAddrVclVci',
        ]}
      />
    </>
  );
}
