import { describeTraffic } from '@atm-console/atm';
import type { Device } from '@atm-console/contract';
import type { Row } from '@atm-console/mib';
import { useApi } from '../../api';
import { formatTime } from '../../components/ui/format';
import { LARGEST_PAGE } from '../../components/grid/export-button';
import { MibPanel } from '../../components/mib/mib-panel';
import { linkName } from '../../components/network/port-links';

const MS_PER_TICK = 10;

export function Svcs({ device }: { device: Device }) {
  const descriptors = useApi('GET /devices/{id}/traffic-descriptors', {
    params: { id: device.id },
    query: { limit: LARGEST_PAGE },
  }).data?.items;

  /** The column is text, which the MIB says is a value of sysUpTime. */
  function timeOf(text: string): string {
    const isTicks = /^\d+$/.test(text) && device.bootedAt !== null;
    return isTicks
      ? formatTime(Date.parse(device.bootedAt ?? '') + MS_PER_TICK * Number(text))
      : text;
  }

  const columnsOf = (prefix: string) => [
    ...(['Low', 'High'] as const).flatMap((side) => {
      const part = ({ values }: Row, name: string) => values[prefix + side + name];
      const link = (row: Row) => ({
        portName: `${part(row, 'SlotIndex')}/${part(row, 'PortIndex')}`,
        vpi: Number(part(row, 'Vpi')),
        vci: part(row, 'Vci') === undefined ? undefined : Number(part(row, 'Vci')),
      });
      function traffic(row: Row) {
        const found = descriptors?.find(({ index }) => index === part(row, 'TDIndex'))?.traffic;
        return found ? describeTraffic(found) : `Descriptor ${part(row, 'TDIndex') ?? 'not given'}`;
      }
      return [
        { header: `${side} end`, value: (row: Row) => linkName(link(row)) },
        { header: `${side} end’s traffic`, value: traffic, truncate: true },
      ];
    }),
    {
      header: 'Connected',
      value: ({ values }: Row) => timeOf(String(values[`${prefix}CreationTime`] ?? '')),
    },
  ];

  return (
    <>
      <MibPanel
        always
        device={device}
        table="atmxSvcVcCrossConnectTable"
        title="Switched channels"
        description="A Xylan switch does not say who is calling, and its calls cannot be released over SNMP."
        columns={columnsOf('atmxSvcVcCrossConnect')}
        empty={{ title: 'No calls' }}
      />
      <MibPanel
        device={device}
        table="atmxSvcVpCrossConnectTable"
        title="Switched paths"
        columns={columnsOf('atmxSvcVpCrossConnect')}
      />
    </>
  );
}
