import { IMPORT_ROLES, type ImportKind } from '@atm-console/contract';
import { Button, Grid, SegmentedControl, Stack, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useCan } from '../../api';
import { urlOf } from '../../api/client';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { useUrlState } from '../../components/ui/location';
import { Page } from '../../components/ui/page';
import { Notice, StatusBadge } from '../../components/ui/status';
import { RelativeTime } from '../../components/ui/time';
import { ColumnsPanel } from './columns-panel';
import { describeCounts, statusOf } from './states';
import { UploadPanel } from './upload-panel';

const KINDS = [
  { value: 'connections', label: 'Connections' },
  { value: 'devices', label: 'Devices' },
];

const DESCRIPTIONS: Record<ImportKind, string> = {
  connections: 'Provision or name many connections from a spreadsheet. An export imports again.',
  devices: 'Add or update many devices from a spreadsheet. An export holds no communities or keys.',
};

const columns: Columns<'GET /imports'> = [
  { header: 'File', value: (job) => job.fileName || 'Unnamed file', wrap: true },
  { header: 'State', value: (job) => job.state, cell: (job) => <StatusBadge {...statusOf(job)} /> },
  { header: 'Rows', value: describeCounts, wrap: true },
  {
    header: 'Uploaded',
    value: (job) => job.createdAt,
    cell: (job) => (
      <>
        <RelativeTime value={job.createdAt} />
        <Text size="xs" c="dimmed">
          {job.createdBy}
        </Text>
      </>
    ),
  },
];

export function StartPage() {
  const [url, setUrl] = useUrlState();
  const kind = url.kind === 'devices' ? 'devices' : 'connections';
  const canImport = useCan(IMPORT_ROLES[kind]);

  const actions = (
    <>
      <SegmentedControl
        aria-label="What to import or export"
        data={KINDS}
        value={kind}
        onChange={(next) => void setUrl({ kind: next })}
      />
      <Button
        component="a"
        href={urlOf(`GET /exports/${kind}`, {})}
        download
        variant="default"
        leftSection={<IconDownload size={16} aria-hidden />}
      >
        Export {kind}
      </Button>
    </>
  );

  return (
    <Page title="Import and export" description={DESCRIPTIONS[kind]} actions={actions}>
      <Grid>
        <Grid.Col span={{ base: 12, lg: 7, xl: 6 }}>
          {canImport ? (
            <Stack>
              <UploadPanel key={kind} kind={kind} />
              <DataGrid
                bare
                label="Earlier imports"
                route="GET /imports"
                query={{ kind }}
                columns={columns}
                rowKey={({ id }) => id}
                rowHref={({ id }) => `/import/${id}`}
                empty={{
                  title: 'No imports yet',
                  description: 'Each upload is listed here, with its result.',
                }}
              />
            </Stack>
          ) : (
            <Notice tone="info">
              Importing {kind} needs the {IMPORT_ROLES[kind]} role. You can export them.
            </Notice>
          )}
        </Grid.Col>
        <Grid.Col span={{ base: 12, lg: 5, xl: 6 }}>
          <ColumnsPanel kind={kind} />
        </Grid.Col>
      </Grid>
    </Page>
  );
}
