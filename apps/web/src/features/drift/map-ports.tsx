import type { IdentityReview } from '@atm-console/contract';
import { Button, Text } from '@mantine/core';
import { api, useApi } from '../../api';
import { openDialog, useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { useApiForm } from '../../components/form/use-api-form';
import { notify } from '../../components/ui/notify';
import {
  portMapErrors,
  PortMapFields,
  portMapOf,
  proposedPortMap,
} from '../../components/network/port-map';

interface MapPortsProps {
  deviceId: string;
  onMapped?: () => void;
}

/** Nothing unless ports that have circuits on record have vanished from the device. */
export function MapPortsButton(props: MapPortsProps) {
  const review = useApi('GET /devices/{id}/identity', { params: { id: props.deviceId } }).data;
  if (!review || review.answering || review.oldPorts.length === 0) return null;
  return (
    <Button
      variant="default"
      size="xs"
      flex="none"
      onClick={() => openDialog(<MapPortsDialog {...props} review={review} />)}
    >
      Map ports
    </Button>
  );
}

function MapPortsDialog({
  deviceId,
  onMapped,
  review,
}: MapPortsProps & { review: IdentityReview }) {
  const close = useCloseDialog();
  const { form, ...submission } = useApiForm({
    initialValues: proposedPortMap(review),
    validate: (values) => portMapErrors(review, values),
    submit: (values) =>
      api('POST /devices/{id}/map-ports', {
        params: { id: deviceId },
        body: { portMap: portMapOf(review, values) },
      }),
    onSuccess: ({ name }) => {
      close();
      notify(`Mapped the ports of ${name}.`);
      onMapped?.();
    },
  });
  return (
    <FormDialog title="Map ports" size="xl" submission={submission} submitLabel="Move the record">
      <Text>
        The device no longer has these ports. Choose the port that takes over each one’s circuits.
        Nothing is sent to the device until you restore them.
      </Text>
      <PortMapFields review={review} form={form} />
    </FormDialog>
  );
}
