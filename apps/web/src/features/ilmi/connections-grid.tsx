import { describeTraffic, formatIdentifier } from '@atm-console/atm';
import type { Device, IlmiConnection, IlmiPort } from '@atm-console/contract';
import { Group } from '@mantine/core';
import { DataGrid } from '../../components/grid/data-grid';
import type { Column, Columns } from '../../components/grid/types';
import { optionsOf } from '../../components/ui/options';
import { OPER_STATUSES, StatusBadge, type Status } from '../../components/ui/status';
import { TrafficSummary } from '../../components/network/traffic';
import { Settings } from './parts';

const STATES: Record<IlmiConnection['state'], Status> = {
  unknown: OPER_STATUSES.unknown,
  end2endUp: { tone: 'good', label: 'Up end to end' },
  end2endDown: { tone: 'bad', label: 'Down end to end' },
  localUpEnd2endUnknown: { tone: 'good', label: 'Up here' },
  localDown: { tone: 'bad', label: 'Down here' },
};

const RESERVED: Partial<Record<string, string>> = {
  '0/5': 'signalling',
  '0/16': 'ILMI',
  '0/18': 'PNNI routing',
};

function describeKind(connection: IlmiConnection): string {
  const purpose = RESERVED[formatIdentifier(connection)];
  return `${connection.level.toUpperCase()}C${purpose ? `, ${purpose}` : ''}`;
}

function trafficColumn(header: string, way: 'transmit' | 'receive'): Column<IlmiConnection, never> {
  return {
    header,
    value: ({ [way]: { traffic } }) => traffic && describeTraffic(traffic),
    cell: (connection) => <TrafficSummary traffic={connection[way].traffic} />,
  };
}

const COLUMNS: Columns<'GET /devices/{id}/ilmi/connections'> = [
  { header: 'VPI/VCI', value: formatIdentifier, cell: (each) => <b>{formatIdentifier(each)}</b> },
  { header: 'Kind', value: describeKind },
  {
    header: 'State',
    help: '“Here” means that the device knows only its own end.',
    value: ({ state }) => STATES[state].label,
    cell: ({ state }, { stale }) => <StatusBadge {...STATES[state]} stale={stale} />,
  },
  trafficColumn('Sent', 'transmit'),
  trafficColumn('Received', 'receive'),
];

export function ConnectionsGrid({ device, port }: { device: Device; port: IlmiPort }) {
  return (
    <DataGrid
      label="VPCs and VCCs"
      route="GET /devices/{id}/ilmi/connections"
      params={{ id: device.id }}
      query={{ index: port.index }}
      columns={COLUMNS}
      filters={[{ name: 'level', label: 'Kind', options: optionsOf({ vp: 'VPCs', vc: 'VCCs' }) }]}
      rowKey={formatIdentifier}
      expand={(connection) => <Details {...connection} />}
      empty={{
        title: 'No permanent connections',
        description: 'The port tells its neighbour of no VPC or VCC.',
      }}
    />
  );
}

function Details({ transmit, receive, abr }: IlmiConnection) {
  const wordsOf = ({ settings }: typeof transmit) =>
    settings.map(({ label, value }) => label + value).join();
  const isAlike = wordsOf(transmit) === wordsOf(receive);
  return (
    <Group align="flex-start" gap="xl">
      <Settings title={isAlike ? 'Both ways' : 'Sent'} settings={transmit.settings} />
      {!isAlike && <Settings title="Received" settings={receive.settings} />}
      <Settings title="ABR source" settings={abr} />
    </Group>
  );
}
