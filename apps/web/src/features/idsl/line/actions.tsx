import type { IdslDiagnostic, IdslLineDetail } from '@atm-console/contract';
import { Button, NativeSelect, TextInput } from '@mantine/core';
import { IconAdjustments, IconEraser, IconPencil, IconTool } from '@tabler/icons-react';
import { ActionMenu } from '../../../components/ui/action-menu';
import { ChangeDialog, reviewChange } from '../../../components/change/change-dialog';
import { openDialog, useCloseDialog } from '../../../components/ui/dialog';
import { FormDialog } from '../../../components/form/form-dialog';
import { NumberField } from '../../../components/form/number-field';
import { readNumber } from '../../../components/form/numbers';
import { useApiForm } from '../../../components/form/use-api-form';
import { optionsOf } from '../../../components/ui/options';
import { Notice } from '../../../components/ui/status';
import { RelativeTime } from '../../../components/ui/time';
import { useCanWrite } from '../../../components/network/use-can-write';
import { AssignDialog } from '../profiles/assign-dialog';
import { DIAGNOSTICS, nodeName, paramsOf } from '../words';

interface LineProps {
  line: IdslLineDetail;
}

export function LineActions({ line }: LineProps) {
  if (!useCanWrite(line)) return null;
  const clearing = (
    <ChangeDialog
      route="DELETE /idsl/shelves/{deviceId}/lines/{ifIndex}/statistics"
      request={{ params: paramsOf(line) }}
      confirmLabel="Clear"
      done="The statistics are cleared."
    />
  );
  return (
    <>
      <Button
        variant="default"
        leftSection={<IconTool size={16} />}
        onClick={() => openDialog(<DiagnosticDialog line={line} />)}
      >
        Run a test
      </Button>
      <ActionMenu
        label="More actions"
        actions={[
          {
            label: 'Edit the circuit ID',
            icon: IconPencil,
            onClick: () => openDialog(<CircuitIdDialog line={line} />),
          },
          {
            label: 'Assign profiles',
            icon: IconAdjustments,
            onClick: () => openDialog(<AssignDialog deviceId={line.deviceId} lines={[line]} />),
          },
          {
            label: 'Clear the statistics',
            icon: IconEraser,
            danger: true,
            onClick: () => openDialog(clearing),
          },
        ]}
      />
    </>
  );
}

export function RunningDiagnostics({ line }: LineProps) {
  return line.diagnostics.map((kind) => <Running key={kind} line={line} kind={kind} />);
}

function Running({ line, kind }: LineProps & { kind: IdslDiagnostic }) {
  const canWrite = useCanWrite(line);
  const limit = line.timeLimits.find((other) => other.kind === kind);
  const release = (
    <ChangeDialog
      route="DELETE /idsl/shelves/{deviceId}/lines/{ifIndex}/diagnostics/{kind}"
      request={{ params: { ...paramsOf(line), kind } }}
      confirmLabel="Release"
      done="The test is released."
    />
  );
  const button = (
    <Button variant="default" size="xs" onClick={() => openDialog(release)}>
      Release now
    </Button>
  );

  return (
    <Notice
      tone={limit && !limit.problem ? 'info' : 'warning'}
      title={`${DIAGNOSTICS[kind]} at node ${line.diagnosticNode}`}
      action={canWrite && button}
    >
      {!limit && 'It was not started from this console, and runs until someone releases it.'}
      {limit?.problem &&
        `Its time is up, and the console keeps trying to release it. ${limit.problem}`}
      {limit && !limit.problem && (
        <>
          Started by {limit.actor}. The console releases it <RelativeTime value={limit.endsAt} />.
        </>
      )}
    </Notice>
  );
}

function DiagnosticDialog({ line }: LineProps) {
  const close = useCloseDialog();
  const { segments, diagnostics, diagnosticNode, suspect } = line;
  const node = diagnostics.length > 0 ? diagnosticNode : (suspect?.segment ?? segments);
  const { form, ...submission } = useApiForm({
    initialValues: { kind: diagnostics[0] ?? 'loopback', node: String(node), minutes: '10' },
    submit: ({ kind, node, minutes }) =>
      reviewChange({
        route: 'POST /idsl/shelves/{deviceId}/lines/{ifIndex}/diagnostics',
        request: {
          params: paramsOf(line),
          body: { kind, node: Number(node), minutes: readNumber(minutes) ?? NaN },
        },
        confirmLabel: 'Start',
        done: 'The test is running.',
        onApplied: close,
      }),
  });
  const nodes = Array.from({ length: segments + 1 }, (_, at) => ({
    value: String(at),
    label: `Node ${at}: ${nodeName(at, segments)}`,
  }));

  return (
    <FormDialog title={`Test ${line.name}`} submission={submission} submitLabel="Review">
      <NativeSelect
        label="Test"
        description="A loopback turns the data round at the node. A corrupted CRC checks that errors from the node are counted."
        data={optionsOf(DIAGNOSTICS)}
        data-autofocus
        {...form.getInputProps('kind')}
      />
      <NativeSelect label="Node" data={nodes} {...form.getInputProps('node')} />
      <NumberField
        label="Time limit in minutes"
        description="1 to 240. The console then releases it, even after a restart."
        {...form.getInputProps('minutes')}
      />
    </FormDialog>
  );
}

function CircuitIdDialog({ line }: LineProps) {
  const close = useCloseDialog();
  const { form, ...submission } = useApiForm({
    initialValues: { circuitId: line.circuitId },
    submit: (body) =>
      reviewChange({
        route: 'PATCH /idsl/shelves/{deviceId}/lines/{ifIndex}',
        request: { params: paramsOf(line), body },
        onApplied: close,
      }),
  });
  return (
    <FormDialog title={`Edit ${line.name}`} submission={submission} submitLabel="Review">
      <TextInput
        label="Circuit ID"
        description="What the owner of the copper calls this loop. It is kept on the shelf."
        data-autofocus
        {...form.getInputProps('circuitId')}
      />
    </FormDialog>
  );
}
