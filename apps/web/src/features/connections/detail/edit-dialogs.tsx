import type { Connection, ConnectionEdit } from '@atm-console/contract';
import { Text } from '@mantine/core';
import { applyChange } from '../../../api';
import { reviewChange } from '../../../components/change/change-dialog';
import { newIdempotencyKey } from '../../../components/change/use-change';
import { useCloseDialog } from '../../../components/ui/dialog';
import { requireEdit } from '../../../components/form/edits';
import { FormDialog } from '../../../components/form/form-dialog';
import { partOf, problemsAt } from '../../../components/form/part';
import { useApiForm } from '../../../components/form/use-api-form';
import { Notice } from '../../../components/ui/status';
import { TrafficFields } from '../../../components/network/traffic-form/traffic-fields';
import {
  BEST_EFFORT,
  contractOf,
  fullContractOf,
  trafficFieldOf,
  trafficProblems,
  trafficValuesOf,
} from '../../../components/network/traffic-form/values';
import { Bandwidth } from '../form/bandwidth';
import { AalFields, LabelFields, RetryFields } from '../form/settings-fields';
import {
  aalOf,
  aalProblems,
  aalValuesOf,
  retryOf,
  retryProblems,
  retryValuesOf,
} from '../form/settings-values';
import { TemplateSelect } from '../form/template-select';
import { useNetwork } from '../use-network';
import { directionsOf, titleOf } from '../../../components/network/connection-words';

interface EditProps {
  connection: Connection;
}

/** Opens the plan of an edit over its form, and closes both once it is applied. */
export function useEditReview({ id }: Connection) {
  const onApplied = useCloseDialog();
  return (body: ConnectionEdit) =>
    reviewChange({
      route: 'PATCH /connections/{id}',
      request: { params: { id }, body },
      onApplied,
    });
}

/** Sends nothing to the device, so it has no plan to review. */
export function LabelsDialog({ connection }: EditProps) {
  const { id, name, customer, notes } = connection;
  const { form, ...submission } = useApiForm({
    initialValues: { name, customer, notes },
    submit(_, edited) {
      const body = edited((labels) => labels);
      const options = { idempotencyKey: newIdempotencyKey() };
      return applyChange('PATCH /connections/{id}', { params: { id }, body }, options);
    },
    onSuccess: useCloseDialog(),
  });
  return (
    <FormDialog
      title={`Edit ${titleOf(connection)}`}
      size="lg"
      submission={submission}
      submitLabel="Save"
    >
      <LabelFields labels={partOf(form, '', form.values)} />
      <Text c="dimmed">These are kept in the console, and nothing is sent to the device.</Text>
    </FormDialog>
  );
}

export function TrafficDialog({ connection }: EditProps) {
  const { from, leaves, traffic, reverseTraffic } = connection;
  const present = traffic ? { traffic, reverseTraffic } : undefined;
  const ends = [from, ...leaves];
  const network = useNetwork(ends);
  const review = useEditReview(connection);
  const { form, ...submission } = useApiForm({
    initialValues: trafficValuesOf(present ?? BEST_EFFORT),
    validate: trafficProblems,
    fieldOf: trafficFieldOf,
    submit(values, edited) {
      const edit = present && requireEdit(edited(fullContractOf));
      // Forward traffic that came alone would be given to both directions.
      return review(edit && !edit.traffic ? edit : fullContractOf(values));
    },
  });
  // The far switch of a soft PVC holds a link, and so a booking, only while the call is up.
  const booked = ends.filter((end) => !('call' in end) || end.state === 'up');

  return (
    <FormDialog
      title={`Change the traffic of ${titleOf(connection)}`}
      size="xl"
      submission={submission}
      submitLabel="Review"
    >
      <Notice tone="serious" title="Traffic will be interrupted">
        The circuit is made anew with the new contract. If that fails, the old one is restored.
      </Notice>
      <TemplateSelect traffic={partOf(form, '', form.values)} onChoose={form.clearErrors} />
      <TrafficFields form={form} directions={directionsOf(from)} />

      <Bandwidth
        network={network}
        ends={booked}
        contract={contractOf(form.values)}
        replaces={present}
      />
    </FormDialog>
  );
}

export function RetryDialog({ connection }: EditProps) {
  const review = useEditReview(connection);
  const { form, ...submission } = useApiForm({
    initialValues: { retry: retryValuesOf(connection.retry) },
    validate: ({ retry }) => problemsAt('retry', retryProblems(retry)),
    submit: (_, edited) => review({ retry: requireEdit(edited(({ retry }) => retryOf(retry))) }),
  });
  return (
    <FormDialog
      title={`Change the retries of ${titleOf(connection)}`}
      size="lg"
      submission={submission}
      submitLabel="Review"
    >
      <RetryFields retry={partOf(form, 'retry', form.values.retry)} placeholder="As it is" />
    </FormDialog>
  );
}

export function AalDialog({ connection }: EditProps) {
  const review = useEditReview(connection);
  const { form, ...submission } = useApiForm({
    initialValues: { aal: aalValuesOf(connection.aal) },
    validate: ({ aal }) => problemsAt('aal', aalProblems(aal)),
    submit(values, edited) {
      const bodyOf = ({ aal }: typeof values) => ({ aal: aalOf(aal) });
      return review(connection.aal ? requireEdit(edited(bodyOf)) : bodyOf(values));
    },
  });
  return (
    <FormDialog
      title={`Change the AAL of ${titleOf(connection)}`}
      size="xl"
      submission={submission}
      submitLabel="Review"
    >
      <AalFields aal={partOf(form, 'aal', form.values.aal)} />
    </FormDialog>
  );
}
