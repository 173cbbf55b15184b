import type { Connection } from '@atm-console/contract';
import { DataGrid } from '../../components/grid/data-grid';
import { Panel } from '../../components/ui/panel';
import { BY, DEVICE, DIFFERENCES_TO_PUT_BACK, WHAT, WHEN } from './columns';

export function HistoryPanel({ id }: { id: string }) {
  return (
    <Panel title="History">
      <DataGrid
        bare
        label="History"
        route="GET /connections/{id}/history"
        params={{ id }}
        urlPrefix="history"
        pageSize={25}
        columns={[WHEN, DEVICE, WHAT, BY, DIFFERENCES_TO_PUT_BACK]}
        rowKey={(entry) => entry.id}
        empty={{ title: 'Nothing has changed since its history began' }}
      />
    </Panel>
  );
}

export function ConnectionHistory({ connection }: { connection: Connection }) {
  return <HistoryPanel id={connection.id} />;
}
