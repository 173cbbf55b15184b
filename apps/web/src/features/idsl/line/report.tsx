import type { IdslHistory, IdslInterval, IdslLineDetail } from '@atm-console/contract';
import { Button } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useEffect } from 'react';
import { formatNumber } from '../../../components/ui/format';
import { StaleNotice } from '../../../components/ui/freshness';
import { Page } from '../../../components/ui/page';
import { Panel } from '../../../components/ui/panel';
import { paths } from '../../../components/ui/paths';
import { Loaded } from '../../../components/ui/states';
import { StatusBadge } from '../../../components/ui/status';
import { Time } from '../../../components/ui/time';
import { SmallTable } from '../small-table';
import { DIRECTIONS, HEALTHS, toTheMinute } from '../words';
import { Charts, RANGES, useHistory } from './history';
import { Loop } from './loop';
import classes from './report.module.css';
import { AlarmsPanel, FactsPanel } from './summary';
import { WithLine } from './with-line';

const COUNTS = DIRECTIONS.flatMap((direction) =>
  (['es', 'ses', 'be'] as const).map((count) => ({ direction, count })),
);

const REMARKS: Record<IdslInterval['state'], string> = {
  complete: '',
  partial: 'In part',
  running: 'So far',
  missing: 'No data',
};

export function ReportPage() {
  return <WithLine>{(line) => <Report line={line} />}</WithLine>;
}

/** Paper is white, so a dark page turns light for as long as it is being printed. */
function useLightPaper() {
  useEffect(() => {
    const { dataset } = document.documentElement;
    const listening = new AbortController();
    let onScreen: string | undefined;
    const before = () => {
      onScreen = dataset.mantineColorScheme;
      dataset.mantineColorScheme = 'light';
    };
    addEventListener('beforeprint', before, listening);
    addEventListener('afterprint', () => (dataset.mantineColorScheme = onScreen), listening);
    return () => listening.abort();
  }, []);
}

function Report({ line }: { line: IdslLineDetail }) {
  const hours = useHistory(line, RANGES.hours);
  const days = useHistory(line, RANGES.month);
  useLightPaper();
  return (
    <div className={classes.report}>
      <Page
        title={`Line report: ${line.deviceName} ${line.name}`}
        breadcrumbs={[
          { label: `Back to ${line.name}`, href: paths.idslLine(line.deviceId, line.ifIndex) },
        ]}
        status={<StatusBadge {...HEALTHS[line.health]} stale={line.stale} />}
        description={
          <>
            {line.alias && `${line.alias}. `}As read at <Time value={line.polledAt} />. Times are in
            the zone {Intl.DateTimeFormat().resolvedOptions().timeZone}.
          </>
        }
        actions={
          <Button leftSection={<IconPrinter size={16} />} onClick={() => print()}>
            Print
          </Button>
        }
      >
        <StaleNotice {...line} />
        <FactsPanel line={line} />
        <AlarmsPanel line={line} />
        <Panel title="The loop today">
          <Loop line={line} period="day" />
        </Panel>
        <Panel title="The last 48 hours">
          <Loaded query={hours}>
            {(data) => <Charts line={line} period="hour" history={data} />}
          </Loaded>
        </Panel>
        <Panel title="The last 31 days">
          <Loaded query={days}>{(data) => <Days {...data} />}</Loaded>
        </Panel>
      </Page>
    </div>
  );
}

function Days({ items }: IdslHistory) {
  const headers = COUNTS.map(({ direction, count }) => `${count.toUpperCase()} to ${direction}`);
  const rows = items.toReversed().map(({ startsAt, state, worst }) => {
    const counts = COUNTS.map(({ direction, count }) => worst?.[direction][count] ?? null);
    const cells = counts.map((count) => (count === null ? '–' : formatNumber(count)));
    const day = <time dateTime={startsAt}>{toTheMinute(startsAt)}</time>;
    return { key: startsAt, cells: [day, REMARKS[state], ...cells] };
  });
  return <SmallTable headers={['Day from', 'Remark', ...headers]} numericFrom={2} rows={rows} />;
}
