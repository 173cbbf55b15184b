import type { Device } from '@atm-console/contract';
import type { ColumnName, TableName, ValuesOf } from '@atm-console/mib';
import { Button, Stack, Switch } from '@mantine/core';
import { useApi } from '../../api';
import { reviewChange } from '../../components/change/change-dialog';
import { openDialog, useCloseDialog } from '../../components/ui/dialog';
import { requireEdit } from '../../components/form/edits';
import { FormDialog } from '../../components/form/form-dialog';
import { NumberField } from '../../components/form/number-field';
import { readNumber, textOf } from '../../components/form/numbers';
import { useApiForm } from '../../components/form/use-api-form';
import { StaleNotice } from '../../components/ui/freshness';
import { Facts, Panel } from '../../components/ui/panel';
import { Loaded } from '../../components/ui/states';
import { useCanWrite } from '../../components/network/use-can-write';

const table = 'atmSoftPvcBaseGroup' satisfies TableName;
const INTERVAL = 'atmSoftPvcNotificationInterval' satisfies ColumnName<typeof table>;
type Settings = ValuesOf<typeof table>;

export function hasSoftPvcSettings(device: Device): boolean {
  return device.tables.includes(table);
}

const sendsTraps = (settings: Settings) => settings.atmSoftPvcCallFailuresTrapEnable === 'true';

export function SoftPvcPanel({ device }: { device: Device }) {
  const read = useApi('GET /devices/{id}/tables/{table}', { params: { id: device.id, table } });
  const settings: Settings | undefined = read.data?.items[0]?.values;
  const canWrite = useCanWrite(device);
  const edit = canWrite && settings && (
    <Button
      variant="default"
      size="xs"
      onClick={() => openDialog(<TrapDialog device={device} settings={settings} />)}
    >
      Edit trap settings
    </Button>
  );

  return (
    <Panel title="Soft PVC failures" actions={edit}>
      <Loaded query={read}>
        {(list) => (
          <Stack gap="sm">
            <StaleNotice {...list} />
            {settings && (
              <Facts
                facts={{
                  'Soft PVCCs failing now': settings.atmSoftPvcCurrentlyFailingSoftPVccs,
                  'Soft PVPCs failing now': settings.atmSoftPvcCurrentlyFailingSoftPVpcs,
                  'Failures since start': settings.atmSoftPvcCallFailures,
                  'Failure traps': sendsTraps(settings) ? 'On' : 'Off',
                  'Least time between traps':
                    settings[INTERVAL] !== undefined && `${settings[INTERVAL]} s`,
                }}
              />
            )}
          </Stack>
        )}
      </Loaded>
    </Panel>
  );
}

function TrapDialog({ device, settings }: { device: Device; settings: Settings }) {
  const close = useCloseDialog();
  const hasInterval = settings[INTERVAL] !== undefined;
  const { form, ...submission } = useApiForm({
    initialValues: { enabled: sendsTraps(settings), interval: textOf(settings[INTERVAL]) },
    validate: ({ interval }) => ({
      interval: hasInterval && interval.trim() === '' ? 'Enter a number of seconds.' : null,
    }),
    fieldOf: (path) => (path.endsWith(INTERVAL) ? 'interval' : path),
    submit: (_, edited) => {
      const values = requireEdit(
        edited(({ enabled, interval }): Settings => ({
          atmSoftPvcCallFailuresTrapEnable: enabled ? 'true' : 'false',
          [INTERVAL]: readNumber(interval),
        })),
      );
      return reviewChange({
        route: 'PATCH /devices/{id}/tables/{table}/rows/{instance}',
        request: { params: { id: device.id, table, instance: '0' }, body: { values } },
        title: `Set the failure traps of ${device.name}`,
        done: 'The trap settings are changed.',
        onApplied: close,
      });
    },
  });

  return (
    <FormDialog title="Soft PVC failure traps" submission={submission} submitLabel="Review">
      <Switch
        label="Send a trap when a soft PVC keeps failing"
        data-autofocus
        {...form.getInputProps('enabled', { type: 'checkbox' })}
      />
      {hasInterval && (
        <NumberField
          label="Least time between traps"
          description="In seconds, from 0 to 3,600."
          {...form.getInputProps('interval')}
        />
      )}
    </FormDialog>
  );
}
