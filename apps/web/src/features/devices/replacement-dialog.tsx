import type { DeviceIdentity, IdentityReview } from '@atm-console/contract';
import { Table, Text, VisuallyHidden } from '@mantine/core';
import { api } from '../../api';
import { openDialog, useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { useApiForm } from '../../components/form/use-api-form';
import { formatTime } from '../../components/ui/format';
import { notify, notifyError } from '../../components/ui/notify';
import {
  portMapErrors,
  PortMapFields,
  portMapOf,
  proposedPortMap,
} from '../../components/network/port-map';
import { identityFacts } from './identity';

/** The dialog keeps the review that it opened with, so that only that box can be confirmed. */
export function reviewReplacement(id: string): void {
  const params = { id };
  Promise.all([
    api('GET /devices/{id}', { params }),
    api('GET /devices/{id}/identity', { params }),
  ]).then(([{ name }, review]) => {
    if (review.answering) openDialog(<ReplacementDialog id={id} name={name} review={review} />);
    else notify(`No replacement of ${name} waits to be confirmed.`);
  }, notifyError);
}

interface ReplacementProps {
  id: string;
  name: string;
  review: IdentityReview;
}

function ReplacementDialog({ id, name, review }: ReplacementProps) {
  const close = useCloseDialog();
  const { form, ...submission } = useApiForm({
    initialValues: proposedPortMap(review),
    validate: (values) => portMapErrors(review, values),
    submit: (values) =>
      api('POST /devices/{id}/confirm-identity', {
        params: { id },
        body: { portMap: portMapOf(review, values), reviewed: review.digest ?? undefined },
      }),
    onSuccess: () => {
      close();
      notify(`Confirmed the new box as ${name}.`);
    },
  });
  return (
    <FormDialog
      title={`Confirm the replacement of ${name}`}
      size={880}
      submission={submission}
      submitLabel="Confirm the replacement"
    >
      <Text>
        If you confirm, the record moves to the box that answers now, and you can then restore its
        circuits there. Nothing is sent to the device yet.
      </Text>
      <Boxes review={review} />
      <Text size="xs" c="dimmed">
        Why it is taken for another box: {review.reasons.join(' ')}
      </Text>
      {review.oldPorts.length > 0 && <PortMapFields review={review} form={form} />}
    </FormDialog>
  );
}

function factsOf(box: DeviceIdentity | null): Record<string, string | null> {
  if (!box) return {};
  const { sysDescr, bootedAt } = box;
  return {
    ...identityFacts(box),
    Description: sysDescr,
    Started: bootedAt && formatTime(bootedAt),
  };
}

function Boxes({ review }: { review: IdentityReview }) {
  const [recorded, answering] = [factsOf(review.recorded), factsOf(review.answering)];
  const labels = Object.keys(answering).filter((label) => recorded[label] || answering[label]);
  return (
    <Table
      aria-label="Boxes"
      verticalSpacing={4}
      layout="fixed"
      style={{ overflowWrap: 'anywhere' }}
    >
      <Table.Thead>
        <Table.Tr>
          <Table.Th w={160}>
            <VisuallyHidden>Fact</VisuallyHidden>
          </Table.Th>
          <Table.Th>On record</Table.Th>
          <Table.Th>Answers now</Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {labels.map((label) => (
          <Table.Tr key={label}>
            <Table.Th scope="row" fw={400} c="dimmed" pl={0}>
              {label}
            </Table.Th>
            <Table.Td>{recorded[label] || '–'}</Table.Td>
            <Table.Td fw={recorded[label] === answering[label] ? undefined : 600}>
              {answering[label] || '–'}
            </Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
