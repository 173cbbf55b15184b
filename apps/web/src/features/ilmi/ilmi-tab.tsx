import type { Device } from '@atm-console/contract';
import { Group } from '@mantine/core';
import { useApi } from '../../api';
import { DataGrid } from '../../components/grid/data-grid';
import { statusColumn } from '../../components/grid/status-column';
import type { Columns } from '../../components/grid/types';
import { useUrlState } from '../../components/ui/location';
import { Loaded } from '../../components/ui/states';
import { StatusBadge } from '../../components/ui/status';
import { EndLink, nameOfEnd, PORT_STATES, portHref, termsIn } from './parts';
import { PortPage } from './port-page';

const ROUTE = 'GET /devices/{id}/ilmi/ports';

const COLUMNS: Columns<typeof ROUTE> = [
  { header: 'Port', value: ({ name }) => name },
  statusColumn('State', ({ state }) => PORT_STATES[state]),
  {
    header: 'Neighbour',
    value: ({ neighbour }) => neighbour && nameOfEnd(neighbour),
    cell: ({ neighbour, conflicts }) =>
      neighbour && (
        <Group gap="xs" wrap="nowrap">
          <EndLink end={neighbour} />
          {conflicts.length > 0 && <StatusBadge tone="warning" label="Disagrees" />}
        </Group>
      ),
  },
  { header: 'Disagrees on', exportOnly: true, value: ({ conflicts }) => termsIn(conflicts) },
  { header: 'UNI', value: ({ terms }) => terms.uniVersion },
  { header: 'ILMI', value: ({ terms }) => terms.ilmiVersion },
  {
    header: 'VPI/VCI bits',
    value: ({ terms }) => `${terms.vpiBits ?? '?'}/${terms.vciBits ?? '?'}`,
  },
  { header: 'VPCs', numeric: true, value: ({ vpcs }) => vpcs.configured },
  { header: 'VCCs', numeric: true, value: ({ vccs }) => vccs.configured },
  {
    header: 'Addresses',
    help: 'How many are registered on the port.',
    numeric: true,
    value: ({ addresses }) => addresses,
  },
];

/** The list of ports, or the one that the URL names. A device with one port needs no list. */
export function IlmiTab({ device }: { device: Device }) {
  const [{ port }] = useUrlState();
  const params = { id: device.id };
  const first = useApi(ROUTE, { params, query: { limit: 1 } });
  return (
    <Loaded query={first}>
      {({ items, total }) => {
        const index = total === 1 ? items[0]?.index : parseInt(port ?? '', 10);
        return index !== undefined && index >= 0 ? (
          <PortPage device={device} index={index} alone={total === 1} />
        ) : (
          <DataGrid
            label="ILMI ports"
            route={ROUTE}
            params={params}
            columns={COLUMNS}
            rowKey={({ index }) => String(index)}
            rowHref={({ index }) => portHref(device.id, index)}
            empty={{ title: 'No ports', description: 'The device reports no port that runs ILMI.' }}
          />
        );
      }}
    </Loaded>
  );
}
