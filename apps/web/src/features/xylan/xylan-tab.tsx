import type { Device } from '@atm-console/contract';
import type { TableName } from '@atm-console/mib';
import { Sections } from '../../components/mib/sections';
import { Clocking } from './clocking';
import { Links } from './links';
import { PortStatistics } from './port-statistics';
import { Ports } from './ports';
import { Shapers } from './shapers';
import { Svcs } from './svcs';

export function XylanTab({ device }: { device: Device }) {
  const has = (table: TableName) => device.tables.includes(table);
  return (
    <Sections
      label="Xylan"
      sections={[
        { id: 'ports', label: 'Ports and ILMI', content: <Ports device={device} /> },
        has('xylnatmInterfaceStatTable') && {
          id: 'discards',
          label: 'Discards and bandwidth',
          content: <PortStatistics device={device} />,
        },
        { id: 'links', label: 'Links', content: <Links device={device} /> },
        { id: 'svcs', label: 'SVCs', content: <Svcs device={device} /> },
        has('xylnatmClockingxCtrlTable') && {
          id: 'clocking',
          label: 'Clocking',
          content: <Clocking device={device} />,
        },
        has('xylnatmTrafficShaperConfTable') && {
          id: 'shapers',
          label: 'Shapers',
          content: <Shapers device={device} />,
        },
      ]}
    />
  );
}
