import { DataGrid } from '../../components/grid/data-grid';
import { useUrlState } from '../../components/ui/location';
import { Page } from '../../components/ui/page';
import { TimeInput, timeOf } from '../../components/ui/time-input';
import {
  BY,
  CIRCUIT,
  DEVICE,
  DIFFERENCES_TO_PUT_BACK,
  FILTERS,
  NO_HISTORY,
  WHAT,
  WHEN,
} from './columns';

export function HistoryPage() {
  const [url, updateUrl] = useUrlState();
  const since = timeOf(url.since);
  return (
    <Page
      title="History"
      breadcrumbs={[{ label: 'Changes', href: '/changes' }]}
      description="What became of the circuits on all devices, whether the console changed them or not."
      actions={
        <TimeInput
          label="Since"
          value={since}
          onChange={(time) => void updateUrl({ since: time, page: '' })}
        />
      }
    >
      <DataGrid
        label="History"
        route="GET /history"
        query={{ since }}
        columns={[WHEN, CIRCUIT, DEVICE, WHAT, BY, DIFFERENCES_TO_PUT_BACK]}
        filters={FILTERS}
        rowKey={({ id }) => id}
        empty={since ? { title: 'No circuit has changed since then' } : NO_HISTORY}
      />
    </Page>
  );
}
