import type { Device } from '@atm-console/contract';
import { DataGrid } from '../../components/grid/data-grid';
import { Sections } from '../../components/mib/sections';
import { BY, CIRCUIT, DIFFERENCES_TO_PUT_BACK, FILTERS, NO_HISTORY, WHAT, WHEN } from './columns';
import { Comparison } from './comparison';

export function HistoryTab({ device }: { device: Device }) {
  const entries = (
    <DataGrid
      label="History"
      route="GET /devices/{id}/history"
      params={{ id: device.id }}
      columns={[WHEN, CIRCUIT, WHAT, BY, DIFFERENCES_TO_PUT_BACK]}
      filters={FILTERS}
      rowKey={({ id }) => id}
      empty={NO_HISTORY}
    />
  );
  return (
    <Sections
      label="History"
      sections={[
        { id: 'entries', label: 'Entries', content: entries },
        { id: 'compare', label: 'Compare two dates', content: <Comparison device={device} /> },
      ]}
    />
  );
}
