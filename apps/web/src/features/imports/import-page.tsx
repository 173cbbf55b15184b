import { IMPORT_ROLES, type Import } from '@atm-console/contract';
import { Group, Progress, Text } from '@mantine/core';
import { useApi, useCan } from '../../api';
import { countOf, formatNumber } from '../../components/ui/format';
import { usePathParam } from '../../components/ui/location';
import { Page } from '../../components/ui/page';
import { Figure } from '../../components/ui/panel';
import { withSearch } from '../../components/ui/paths';
import { Loaded } from '../../components/ui/states';
import { Notice, StatusBadge } from '../../components/ui/status';
import { RelativeTime } from '../../components/ui/time';
import { EncodingChoice } from './encoding-choice';
import { RowsGrid } from './rows-grid';
import { RunButtons } from './run-buttons';
import { ROW_STATES, rowsToDo, statesOf, statusOf } from './states';

export function ImportPage() {
  const query = useApi('GET /imports/{id}', { params: { id: usePathParam('id') } });
  if (query.data) return <ImportView job={query.data} />;
  return (
    <Page title="Import">
      <Loaded query={query}>{() => null}</Loaded>
    </Page>
  );
}

function ImportView({ job }: { job: Import }) {
  const canRun = useCan(IMPORT_ROLES[job.kind]);
  return (
    <Page
      title={job.fileName || 'Unnamed file'}
      breadcrumbs={[
        { label: 'Import and export', href: withSearch('/import', { kind: job.kind }) },
      ]}
      status={<StatusBadge {...statusOf(job)} />}
      description={
        <>
          A file of {job.kind}, uploaded by {job.createdBy} <RelativeTime value={job.createdAt} />.{' '}
          {adviceFor(job)}
        </>
      }
      actions={canRun && <RunButtons job={job} />}
    >
      {job.warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      {job.state === 'running' && <RunProgress {...job.progress} />}
      <Group gap="xs">
        {statesOf(job).map((state) => (
          <Figure
            key={state}
            {...ROW_STATES[state]}
            value={job.counts[state]}
            href={withSearch(`/import/${job.id}`, { state })}
          />
        ))}
        <EncodingChoice job={job} />
      </Group>
      <RowsGrid job={job} />
    </Page>
  );
}

function RunProgress({ done, total }: Import['progress']) {
  return (
    <Group wrap="nowrap">
      <Progress flex={1} size="lg" value={(100 * done) / (total || 1)} aria-label="Rows done" />
      <Text>
        {formatNumber(done)} of {countOf(total, 'row')}
      </Text>
    </Group>
  );
}

function adviceFor(job: Import): string {
  const { state, dryRun, counts } = job;
  if (state === 'running') return 'It goes on if you leave this page.';
  if (state === 'interrupted') return 'The console had to stop. Run it again to do the rest.';
  if (state === 'cancelled' && counts.applied > 0) return 'What was applied stays in place.';
  if (counts.applied > 0 || (state === 'finished' && !dryRun)) return '';
  if (rowsToDo(job) > 0) return 'Nothing has been changed yet.';
  return counts.invalid > 0 ? 'Correct the file, and upload it again.' : 'There is nothing to do.';
}
