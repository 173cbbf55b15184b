import type { IdslShelf } from '@atm-console/contract';
import { Button, Group, NativeSelect, Title } from '@mantine/core';
import { IconPencil, IconPlus, IconTrash } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { Actions } from '../../../components/ui/action-menu';
import { ChangeDialog } from '../../../components/change/change-dialog';
import { openDialog } from '../../../components/ui/dialog';
import { countOf } from '../../../components/ui/format';
import { DataGrid } from '../../../components/grid/data-grid';
import type { Column } from '../../../components/grid/types';
import { TextLink } from '../../../components/ui/link';
import { useUrlState } from '../../../components/ui/location';
import { useCanWrite } from '../../../components/network/use-can-write';
import { linesPath, MODES, THRESHOLDS } from '../words';
import { AlarmProfileDialog, LineProfileDialog } from './profile-dialogs';

type Kind = 'line' | 'alarm';

export function Profiles({ shelves }: { shelves: IdslShelf[] }) {
  const [{ deviceId }, updateUrl] = useUrlState();
  const shelf = shelves.find((other) => other.deviceId === deviceId) ?? shelves[0];
  if (!shelf) return null;
  return (
    <>
      <NativeSelect
        label="Shelf"
        description="Each shelf has its own profiles. To assign them, select lines on the Lines tab."
        maw={480}
        data={shelves.map(({ deviceId: value, name: label }) => ({ value, label }))}
        value={shelf.deviceId}
        onChange={(event) => void updateUrl({ deviceId: event.currentTarget.value })}
      />
      <ShelfProfiles key={shelf.deviceId} shelf={shelf} />
    </>
  );
}

function ShelfProfiles({ shelf }: { shelf: IdslShelf }) {
  const { deviceId } = shelf;
  const canWrite = useCanWrite(shelf);

  const heading = (title: string, button: string, dialog: ReactElement) => (
    <Group justify="space-between" mt="xs">
      <Title order={2}>{title}</Title>
      {canWrite && (
        <Button
          variant="default"
          size="xs"
          leftSection={<IconPlus size={14} />}
          onClick={() => openDialog(dialog)}
        >
          {button}
        </Button>
      )}
    </Group>
  );

  const actions = (kind: Kind, index: number, editor: ReactElement): Actions => [
    canWrite && { label: 'Edit', icon: IconPencil, onClick: () => openDialog(editor) },
    canWrite && {
      label: 'Delete',
      icon: IconTrash,
      danger: true,
      onClick: () =>
        openDialog(
          <ChangeDialog
            route={`DELETE /idsl/shelves/{deviceId}/${kind}-profiles/{index}`}
            request={{ params: { deviceId, index: String(index) } }}
            title={`Delete ${kind} profile ${index}`}
            confirmLabel="Delete"
            done="The profile is deleted."
          />,
        ),
    },
  ];

  const usedBy = (kind: Kind): Column<{ index: number; lines: number }, never> => ({
    header: 'Used by',
    numeric: true,
    value: ({ lines }) => lines,
    cell: ({ index, lines }) => (
      <TextLink href={linesPath({ deviceId, [`${kind}Profile`]: index })}>
        {countOf(lines, 'line')}
      </TextLink>
    ),
  });

  return (
    <>
      {heading('Line profiles', 'New line profile', <LineProfileDialog deviceId={deviceId} />)}
      <DataGrid
        bare
        label="Line profiles"
        urlPrefix="line"
        route="GET /idsl/shelves/{deviceId}/line-profiles"
        params={{ deviceId }}
        columns={[
          { header: 'Profile', value: ({ index }) => `Line profile ${index}` },
          { header: 'Monitoring', value: ({ mode }) => mode && MODES[mode] },
          { header: 'Rate (kbit/s)', numeric: true, value: ({ rate }) => rate },
          { header: 'BE for an SES', numeric: true, value: (p) => p.sesBlockErrors },
          usedBy('line'),
        ]}
        rowKey={({ index }) => String(index)}
        rowActions={(profile) =>
          actions(
            'line',
            profile.index,
            <LineProfileDialog deviceId={deviceId} profile={profile} />,
          )
        }
        empty={{ title: 'No line profiles' }}
      />
      {heading('Alarm profiles', 'New alarm profile', <AlarmProfileDialog deviceId={deviceId} />)}
      <DataGrid
        bare
        label="Alarm profiles"
        urlPrefix="alarm"
        route="GET /idsl/shelves/{deviceId}/alarm-profiles"
        params={{ deviceId }}
        columns={[
          { header: 'Profile', value: ({ index }) => `Alarm profile ${index}` },
          ...THRESHOLDS.map(({ label, setting }) => ({
            header: label,
            numeric: true,
            value: (profile: Record<typeof setting, number | null>) => profile[setting],
          })),
          usedBy('alarm'),
        ]}
        rowKey={({ index }) => String(index)}
        rowActions={(profile) =>
          actions(
            'alarm',
            profile.index,
            <AlarmProfileDialog deviceId={deviceId} profile={profile} />,
          )
        }
        empty={{ title: 'No alarm profiles' }}
      />
    </>
  );
}
