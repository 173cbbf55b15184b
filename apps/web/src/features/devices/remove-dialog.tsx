import type { Device, RecordSize, ResponseOf } from '@atm-console/contract';
import { List, Stack, Text } from '@mantine/core';
import { api, useApi } from '../../api';
import { ConfirmDialog } from '../../components/ui/confirm-dialog';
import { countOf, formatNumber } from '../../components/ui/format';
import { Loaded } from '../../components/ui/states';
import { Notice } from '../../components/ui/status';

type Deleted = ResponseOf<'GET /devices/{id}/removal'>['deleted'];

function keptLines({ connections, named, historyEntries, alarmComments }: RecordSize) {
  return [
    `${countOf(connections, 'connection')}, ${formatNumber(named)} with a name, customer or notes`,
    countOf(historyEntries, 'history entry', 'history entries'),
    `Its alarms, with ${countOf(alarmComments, 'comment')}`,
  ];
}

function deletedLines({ counterSeries, idslLines, drawnTrunks, maintenanceWindows }: Deleted) {
  return [
    'Its SNMP credentials',
    counterSeries > 0 &&
      `The rate history of ${countOf(counterSeries, 'port or link', 'ports and links')}`,
    idslLines > 0 && `The error history of ${countOf(idslLines, 'IDSL line')}`,
    drawnTrunks > 0 && `${countOf(drawnTrunks, 'trunk')} drawn by hand`,
    maintenanceWindows > 0 && `Its place in ${countOf(maintenanceWindows, 'maintenance window')}`,
  ].filter((line) => line !== false);
}

interface RemoveDialogProps {
  device: Device;
  onRemoved?: () => Promise<void>;
}

export function RemoveDialog({ device: { id, name }, onRemoved }: RemoveDialogProps) {
  const removal = useApi('GET /devices/{id}/removal', { params: { id } });
  return (
    <ConfirmDialog
      title={`Remove ${name}?`}
      confirmLabel="Remove"
      danger
      onConfirm={() => api('DELETE /devices/{id}', { params: { id } }).then(onRemoved)}
      done={`Removed ${name}.`}
    >
      <Stack gap="sm">
        <Text>
          The console stops watching it. Nothing on the device is changed: its circuits keep
          carrying traffic.
        </Text>
        <Loaded query={removal}>
          {({ kept, deleted }) => (
            <>
              <Lines title="Kept for the retention period" lines={keptLines(kept)} />
              <Text c="dimmed">
                Add the same box again, and it gets this record back. You can also give the record
                to another box when you add that.
              </Text>
              <Lines title="Deleted now" lines={deletedLines(deleted)} />
              {kept.missing > 0 && (
                <Notice tone="serious">
                  {countOf(kept.missing, 'connection is', 'connections are')} missing from the
                  device, so this record is the only copy.
                </Notice>
              )}
            </>
          )}
        </Loaded>
      </Stack>
    </ConfirmDialog>
  );
}

function Lines({ title, lines }: { title: string; lines: string[] }) {
  return (
    <div>
      <Text fw={600}>{title}</Text>
      <List size="sm" aria-label={title}>
        {lines.map((line) => (
          <List.Item key={line}>{line}</List.Item>
        ))}
      </List>
    </div>
  );
}
