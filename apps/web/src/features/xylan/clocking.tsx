import type { BodyOf, Device } from '@atm-console/contract';
import { enumerationLabel, type Row, type ValuesOf } from '@atm-console/mib';
import { Button, NativeSelect, SimpleGrid, Stack, Table, Text } from '@mantine/core';
import { reviewChange } from '../../components/change/change-dialog';
import { openDialog, useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { useApiForm } from '../../components/form/use-api-form';
import { ReadAt, StaleNotice } from '../../components/ui/freshness';
import { MibPanel } from '../../components/mib/mib-panel';
import { useMibRows } from '../../components/mib/use-mib';
import { optionsOf } from '../../components/ui/options';
import { Panel } from '../../components/ui/panel';
import { Loaded } from '../../components/ui/states';
import { Notice, StatusBadge, type Status } from '../../components/ui/status';
import { useCanWrite } from '../../components/network/use-can-write';
import { usePortChoices } from './port-choices';

const ROUTE = 'PUT /devices/{id}/xylan/clock-sources/{instance}';

type Source = Row<ValuesOf<'xylnatmClockingxCtrlTable'>>;
type SourceType = BodyOf<typeof ROUTE>['type'];

const LINES = [
  { id: 'nineteenMhz', name: '19.44 MHz', setting: 'busLine19M' },
  { id: 'eightKhz', name: '8 kHz', setting: 'busLine8K' },
] as const;
type Line = (typeof LINES)[number];

const TYPES: Record<SourceType, string> = {
  notConfigured: 'None',
  receiveDataDerived: 'The signal received on a port',
  onboardOscillator: 'A port’s oscillator',
};

const STATES: Partial<Record<string, Status>> = {
  active: { tone: 'good', label: 'Driving' },
  standby: { tone: 'info', label: 'Standing by' },
};
const NO_CLOCK: Status = { tone: 'bad', label: 'No clock' };

const isConfigured = ({ values }: Source) => values.xylnatmClockingxSrcType !== 'notConfigured';
const levelOf = ({ values }: Source) => String(values.xylnatmClockingxCtrlSrcLevel);

function describe(source: Source): string {
  const {
    xylnatmClockingxSrcType: type,
    xylnatmClockingxCtrlSlot: slot,
    xylnatmClockingxCtrlPort: port,
  } = source.values;
  if (!isConfigured(source)) return 'None';
  return `${type === 'onboardOscillator' ? 'Oscillator of' : 'Received on'} ${slot}/${port}`;
}

export function Clocking({ device }: { device: Device }) {
  return (
    <>
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        {LINES.map((line) => (
          <LinePanel key={line.id} device={device} line={line} />
        ))}
      </SimpleGrid>
      <MibPanel
        device={device}
        table="xylnatmClockingxCtrlGroup"
        title="Return to the primary"
        noun="the settling time"
        columns={[{ name: 'xylnatmClockingxGlobalCST', header: 'Once it has been good for (s)' }]}
      />
    </>
  );
}

function LinePanel({ device, line }: { device: Device; line: Line }) {
  const canWrite = useCanWrite(device);
  const query = useMibRows(device.id, 'xylnatmClockingxCtrlTable');
  const isOfLine = ({ values }: Source) => values.xylnatmClockingxCtrlBusLine === line.id;
  const users = useMibRows(device.id, 'xylnatmInterfaceConfTable')
    .data?.items.filter(({ values }) => values.xylnatmInterfaceTimingMode === 'local')
    .filter(({ values }) => values.xylnatmInterfaceLocalSrc === line.setting)
    .map(({ instance }) => instance.replace('.', '/'));

  return (
    <Loaded query={query}>
      {({ items, ...freshness }) => (
        <Panel title={`${line.name} line`} actions={<ReadAt polledAt={freshness.polledAt} />}>
          <Stack gap="sm">
            <StaleNotice {...freshness} />
            {users &&
              users.length > 0 &&
              !items
                .filter(isOfLine)
                .some(({ values }) => values.xylnatmClockingxSrcOperState === 'active') && (
                <Notice tone="serious" title="Nothing drives this line">
                  The ports that use it are running on their own oscillators.
                </Notice>
              )}
            <Table aria-label={`Sources of the ${line.name} line`} verticalSpacing={4}>
              <Table.Tbody>
                {items.filter(isOfLine).map((source) => (
                  <Table.Tr key={source.instance}>
                    <Table.Th scope="row">{enumerationLabel(levelOf(source))}</Table.Th>
                    <Table.Td c={isConfigured(source) ? undefined : 'dimmed'}>
                      {describe(source)}
                    </Table.Td>
                    <Table.Td>
                      {isConfigured(source) && (
                        <StatusBadge
                          {...(STATES[String(source.values.xylnatmClockingxSrcOperState)] ??
                            NO_CLOCK)}
                          stale={freshness.stale}
                        />
                      )}
                    </Table.Td>
                    <Table.Td ta="right">
                      {canWrite && (
                        <Button
                          variant="default"
                          size="compact-xs"
                          aria-label={`Choose the ${levelOf(source)} ${line.name} source`}
                          onClick={() => openDialog(<SourceDialog {...{ device, line, source }} />)}
                        >
                          Choose
                        </Button>
                      )}
                    </Table.Td>
                  </Table.Tr>
                ))}
              </Table.Tbody>
            </Table>
            {users && (
              <Text c="dimmed">
                {users.length > 0
                  ? `It times ${users.join(', ')}.`
                  : 'No port takes its timing from it.'}
              </Text>
            )}
          </Stack>
        </Panel>
      )}
    </Loaded>
  );
}

function SourceDialog({ device, line, source }: { device: Device; line: Line; source: Source }) {
  const close = useCloseDialog();
  const ports = usePortChoices(device.id);
  const {
    xylnatmClockingxSrcType,
    xylnatmClockingxCtrlSlot: slot,
    xylnatmClockingxCtrlPort: port,
  } = source.values;
  const initialValues = isConfigured(source)
    ? { type: xylnatmClockingxSrcType as SourceType, portKey: `${slot}.${port}` }
    : { type: 'receiveDataDerived' as SourceType, portKey: '' };

  const { form, ...submission } = useApiForm({
    initialValues,
    submit: ({ type, portKey }) =>
      reviewChange({
        route: ROUTE,
        request: {
          params: { id: device.id, instance: source.instance },
          body: { type, portKey: portKey || undefined },
        },
        onApplied: close,
      }),
  });
  const types = optionsOf(TYPES).filter(
    ({ value }) => line.id === 'nineteenMhz' || value !== 'onboardOscillator',
  );

  return (
    <FormDialog
      title={`The ${levelOf(source)} ${line.name} source`}
      submission={submission}
      submitLabel="Review"
    >
      <NativeSelect label="Source" data={types} data-autofocus {...form.getInputProps('type')} />
      {form.values.type !== 'notConfigured' && (
        <NativeSelect
          label="Port"
          data={[{ value: '', label: 'Choose a port' }, ...ports]}
          {...form.getInputProps('portKey')}
        />
      )}
    </FormDialog>
  );
}
