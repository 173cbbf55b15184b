import type { DrawnTrunk, Topology, Trunk, TrunkEnd } from '@atm-console/contract';
import { Group, Select, Text, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { api } from '../../api';
import { useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { useApiForm } from '../../components/form/use-api-form';
import { usePorts } from '../../components/network/use-ports';

const NEW_NODE = 'new';
const SIDES = { from: 'From', to: 'To' } as const;
type Side = keyof typeof SIDES;

interface EndValues {
  nodeId: string | null;
  name: string;
  portKey: string | null;
  portName: string;
}
type Values = Record<Side, EndValues> & { note: string };

interface DrawDialogProps {
  topology: Topology;
  /** The drawn trunk to edit. */
  trunk?: Trunk;
  fromNodeId?: string;
  onDone: (trunkId: string) => void;
}

export function DrawDialog({ topology, trunk, fromNodeId, onDone }: DrawDialogProps) {
  const close = useCloseDialog();
  const { form, ...submission } = useApiForm<Values, Trunk>({
    initialValues: {
      from: valuesOf(trunk?.from ?? { nodeId: fromNodeId }),
      to: valuesOf(trunk?.to ?? {}),
      note: trunk?.note ?? '',
    },
    submit: (values, edited) =>
      trunk
        ? api('PATCH /topology/trunks/{id}', { params: { id: trunk.id }, body: edited(bodyOf) })
        : api('POST /topology/trunks', { body: bodyOf(values) }),
    onSuccess: ({ id }) => {
      close();
      onDone(id);
    },
  });
  const others = topology.links.filter(({ id, vanished }) => id !== trunk?.id && !vanished);

  return (
    <FormDialog
      title={trunk ? 'Edit a drawn trunk' : 'Draw a trunk'}
      size="lg"
      submission={submission}
      submitLabel="Save"
    >
      <Text c="dimmed">
        For a cable that neither PNNI nor ILMI reports. Nothing is sent to the devices.
      </Text>
      <EndFields side="from" form={form} topology={topology} others={others} />
      <EndFields side="to" form={form} topology={topology} others={others} />
      <TextInput label="Note" placeholder="Optional" {...form.getInputProps('note')} />
    </FormDialog>
  );
}

function valuesOf({ nodeId, deviceId, portKey, portName }: Partial<TrunkEnd>): EndValues {
  const typed = deviceId ? '' : (portName ?? '');
  return { nodeId: nodeId ?? null, name: '', portKey: portKey ?? null, portName: typed };
}

function bodyOf({ from, to, note }: Values): DrawnTrunk {
  return { from: requestOf(from), to: requestOf(to), note };
}

function requestOf({ nodeId, name, portKey, portName }: EndValues): DrawnTrunk[Side] {
  if (nodeId === NEW_NODE) return { name, portName };
  return { nodeId: nodeId ?? undefined, portKey: portKey ?? undefined, portName };
}

interface EndFieldsProps {
  side: Side;
  form: UseFormReturnType<Values>;
  topology: Topology;
  others: readonly Trunk[];
}

function EndFields(props: EndFieldsProps) {
  const { side, form, topology } = props;
  const { nodeId } = form.getValues()[side];
  const deviceId = topology.nodes.find(({ id }) => id === nodeId)?.deviceId;
  const nodes = topology.nodes.map(({ id, name }) => ({ value: id, label: name }));

  return (
    <Group grow align="flex-start">
      <Select
        label={`${SIDES[side]} node`}
        searchable
        limit={100}
        data={[{ value: NEW_NODE, label: 'Other equipment…' }, ...nodes]}
        data-autofocus={(side === 'from' && !nodeId) || undefined}
        {...form.getInputProps(`${side}.nodeId`)}
        onChange={(id: string | null) => {
          form.setFieldValue(`${side}.nodeId`, id);
          form.setFieldValue(`${side}.portKey`, null);
        }}
      />
      {nodeId === NEW_NODE && (
        <TextInput label="Its name" {...form.getInputProps(`${side}.name`)} />
      )}
      {deviceId ? (
        <PortSelect {...props} deviceId={deviceId} />
      ) : (
        <TextInput
          label={`${SIDES[side]} port`}
          placeholder={nodeId ? 'Optional' : 'Choose a node first'}
          disabled={!nodeId}
          {...form.getInputProps(`${side}.portName`)}
        />
      )}
    </Group>
  );
}

function PortSelect({ side, form, others, deviceId }: EndFieldsProps & { deviceId: string }) {
  const ends = others.flatMap(({ from, to }) => [from, to]);
  const taken = new Set(ends.filter((end) => end.deviceId === deviceId).map((end) => end.portKey));
  const options = usePorts(deviceId, { atm: true }).map(({ key, name, alias }) => ({
    value: key,
    label: [name, taken.has(key) ? 'has a trunk' : alias].filter(Boolean).join(' · '),
    disabled: taken.has(key),
  }));
  return (
    <Select
      label={`${SIDES[side]} port`}
      searchable
      data={options}
      {...form.getInputProps(`${side}.portKey`)}
    />
  );
}
