import type { IdslLineDetail } from '@atm-console/contract';
import { Button } from '@mantine/core';
import { IconFileText } from '@tabler/icons-react';
import { ReadAt, StaleNotice } from '../../../components/ui/freshness';
import { AppLink } from '../../../components/ui/link';
import { Page } from '../../../components/ui/page';
import { paths } from '../../../components/ui/paths';
import { StatusBadge } from '../../../components/ui/status';
import classes from '../idsl.module.css';
import { HEALTHS } from '../words';
import { LineActions, RunningDiagnostics } from './actions';
import { HistoryPanel } from './history';
import { LoopPanel } from './loop';
import { AlarmsPanel, FactsPanel } from './summary';
import { WithLine } from './with-line';

export function LinePage() {
  return <WithLine>{(line) => <Line line={line} />}</WithLine>;
}

function Line({ line }: { line: IdslLineDetail }) {
  return (
    <Page
      title={line.name}
      breadcrumbs={[
        { label: 'IDSL', href: '/idsl/dashboard' },
        { label: line.deviceName, href: paths.device(line.deviceId, 'idsl') },
      ]}
      status={<StatusBadge {...HEALTHS[line.health]} stale={line.stale} />}
      description={[line.alias, line.circuitId].filter(Boolean).join(' · ')}
      actions={
        <>
          <ReadAt polledAt={line.polledAt} />
          <Button
            component={AppLink}
            href={`${paths.idslLine(line.deviceId, line.ifIndex)}/report`}
            variant="default"
            leftSection={<IconFileText size={16} />}
          >
            Report
          </Button>
          <LineActions line={line} />
        </>
      }
    >
      <StaleNotice {...line} />
      <RunningDiagnostics line={line} />
      <LoopPanel line={line} />
      <div className={classes.columns}>
        <FactsPanel line={line} />
        <AlarmsPanel line={line} />
      </div>
      <HistoryPanel line={line} />
    </Page>
  );
}
