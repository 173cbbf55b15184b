import { formatAtmAddress } from '@atm-console/atm';
import type { Connection } from '@atm-console/contract';
import type { FormErrors } from '@mantine/form';
import { reviewChange } from '../../../components/change/change-dialog';
import { useCloseDialog } from '../../../components/ui/dialog';
import { FormDialog } from '../../../components/form/form-dialog';
import { textOf } from '../../../components/form/numbers';
import { partOf, problemsAt } from '../../../components/form/part';
import { useApiForm } from '../../../components/form/use-api-form';
import { ProblemNotice } from '../../../components/ui/problem-notice';
import {
  BLANK_END,
  confirmsReserved,
  endFieldOf,
  endProblems,
  farEndRequestOf,
  type EndValues,
} from '../form/end-values';
import { FarEndFields } from '../form/far-end-fields';
import { useNetwork, type Network } from '../use-network';
import { titleOf } from '../../../components/network/connection-words';
import { useEditReview } from './edit-dialogs';

function startingEnd({ kind, multipoint, from, to }: Connection): EndValues {
  if (kind === 'cross-connect') return { ...BLANK_END, deviceId: from.deviceId };
  if (multipoint || !to) return BLANK_END;
  return {
    ...BLANK_END,
    deviceId: to.deviceId ?? '',
    portKey: to.portKey ?? '',
    byAddress: !to.deviceId,
    atmAddress: formatAtmAddress(to.atmAddress ?? ''),
    farSwitchChooses: to.vpi === undefined,
    vpi: textOf(to.vpi),
    vci: textOf(to.vci),
    vpiTyped: to.vpi !== undefined,
    vciTyped: to.vci !== undefined,
  };
}

interface FarEndDialogProps {
  connection: Connection;
  /** Starts from the ports of this device, rather than from the present target. */
  deviceId?: string;
}

/** Adds a leaf to a multipoint connection, or gives any other soft PVC a new target. */
export function FarEndDialog({ connection, deviceId }: FarEndDialogProps) {
  const { id, kind, level, multipoint } = connection;
  const onApplied = useCloseDialog();
  const reviewEdit = useEditReview(connection);
  const { form, ...submission } = useApiForm({
    initialValues: {
      to: { ...startingEnd(connection), ...(deviceId && { deviceId, byAddress: false }) },
    },
    validate: ({ to }): FormErrors => problemsAt('to', endProblems(to, level, network.portAt(to))),
    fieldOf: endFieldOf,
    submit: ({ to }) => {
      const body = {
        to: farEndRequestOf(to, level),
        allowReservedVci: confirmsReserved([to], level),
      };
      if (!multipoint) return reviewEdit(body);
      const request = { params: { id }, body };
      return reviewChange({
        route: 'POST /connections/{id}/leaves',
        request,
        confirmLabel: 'Add',
        onApplied,
      });
    },
  });
  const network: Network = useNetwork([form.values.to]);

  return (
    <FormDialog
      title={`${multipoint ? 'Add a leaf to' : 'Change the target of'} ${titleOf(connection)}`}
      size="xl"
      submission={submission}
      submitLabel="Review"
    >
      <ProblemNotice error={network.error} title="The ports could not be loaded" />
      <FarEndFields
        kind={kind}
        level={level}
        end={partOf(form, 'to', form.values.to)}
        network={network}
        earlier={[]}
      />
    </FormDialog>
  );
}
