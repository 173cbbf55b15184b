import type { CountedKind, Device } from '@atm-console/contract';
import { SegmentedControl } from '@mantine/core';
import { IconChartLine } from '@tabler/icons-react';
import { useApi } from '../../api';
import { DataGrid } from '../../components/grid/data-grid';
import { useUrlState } from '../../components/ui/location';
import { optionsOf } from '../../components/ui/options';
import { Panel } from '../../components/ui/panel';
import { paths } from '../../components/ui/paths';
import type { EmptyProps } from '../../components/ui/states';
import { ACTIVITIES, columnsOf } from './columns';
import { NO_CELL_COUNTS, RangePicker, RateCharts, useRateHistory } from './rate-charts';
import { nameOf, subjectOf, tokenOf, type Subject } from './subject';

const KINDS: Record<CountedKind, string> = { port: 'Ports', vpl: 'VPLs', vcl: 'VCLs' };

export function RatesTab({ device }: { device: Device }) {
  const [url, updateUrl] = useUrlState();
  const kind = url.kind === 'vpl' || url.kind === 'vcl' ? url.kind : 'port';
  const params = { deviceId: device.id };

  // Until one is chosen. By name, since the busiest would keep changing under the reader's eyes.
  const first = useApi(
    'GET /counters/{deviceId}',
    { params, query: { kind, sort: 'name', limit: 1 } },
    { keepPrevious: true },
  );
  const charted = subjectOf(url.chart) ?? first.data?.items[0];

  return (
    <>
      {charted && <ChartPanel deviceId={device.id} subject={charted} />}
      <DataGrid
        key={kind}
        label={`Rates of ${kind === 'port' ? 'ports' : KINDS[kind]}`}
        route="GET /counters/{deviceId}"
        params={params}
        query={{ kind }}
        columns={columnsOf(kind, charted && tokenOf(charted))}
        defaultSort="-rate"
        filters={[{ name: 'activity', label: 'Activity', options: optionsOf(ACTIVITIES) }]}
        rowKey={tokenOf}
        rowHref={(item) => paths.device(device.id, 'rates', { ...url, chart: tokenOf(item) })}
        actions={
          <SegmentedControl
            size="xs"
            aria-label="Rates of"
            value={kind}
            data={[...optionsOf(KINDS)]}
            onChange={(next) => void updateUrl({ kind: next, chart: '', page: '', sort: '' })}
          />
        }
        empty={emptyFor(kind, device)}
      />
    </>
  );
}

function emptyFor(kind: CountedKind, { tables }: Device): EmptyProps {
  if (kind === 'port') {
    const description = 'Its agent has no traffic counters for any interface.';
    return { icon: IconChartLine, title: 'This device does not count traffic', description };
  }
  const has = (pattern: RegExp) => tables.some((table) => pattern.test(table));
  if (has(/V[cp]lTable$/) && !has(/V[cp]lStatTable$/)) return NO_CELL_COUNTS;
  return {
    icon: IconChartLine,
    title: `No ${KINDS[kind]} with counters`,
    description: 'A new link appears here when the counters are next read.',
  };
}

function ChartPanel({ deviceId, subject }: { deviceId: string; subject: Subject }) {
  const history = useRateHistory(deviceId, subject);
  const current = history.data?.current;
  const note = current && (current.connection?.name || current.alias);
  const title = current ? [nameOf(current), note].filter(Boolean).join(' · ') : 'Rates';
  return (
    <Panel title={title} actions={<RangePicker />}>
      <RateCharts query={history} />
    </Panel>
  );
}
