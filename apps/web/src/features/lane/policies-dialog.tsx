import type { Lecs } from '@atm-console/contract';
import { NativeSelect, NumberInput, Text } from '@mantine/core';
import { reviewChange } from '../../components/change/change-dialog';
import { useCloseDialog } from '../../components/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { ListFields } from '../../components/form/list-fields';
import type { NumberField } from '../../components/form/numbers';
import { useApiForm } from '../../components/form/use-api-form';
import { POLICY_TYPES, policyName, serverName } from './words';

/** New policies leave room between them for later ones. */
const PRIORITY_STEP = 10;

export function PoliciesDialog({ lecs }: { lecs: Lecs }) {
  const close = useCloseDialog();
  const policies: { priority: NumberField; type: string }[] = lecs.policies.map(
    ({ priority, type }) => ({ priority, type }),
  );
  const { form, ...submission } = useApiForm({
    initialValues: { policies },
    submit: (values) =>
      reviewChange({
        route: 'PUT /lane/lecs/{deviceId}/{index}/policies',
        request: {
          params: { deviceId: lecs.deviceId, index: String(lecs.index) },
          body: {
            policies: values.policies.map(({ priority, type }) => ({
              priority: Number(priority),
              type,
            })),
          },
        },
        onApplied: close,
      }),
  });
  const types = [...new Set([...Object.keys(POLICY_TYPES), ...policies.map(({ type }) => type)])];

  function add() {
    const listed = form.values.policies;
    form.insertListItem('policies', {
      priority: Math.max(0, ...listed.map(({ priority }) => Number(priority))) + PRIORITY_STEP,
      type: types.find((type) => !listed.some((policy) => policy.type === type)) ?? 'byMacAddr',
    });
  }

  return (
    <FormDialog
      title={`Policies of the ${serverName(lecs)}`}
      size="lg"
      submission={submission}
      submitLabel="Review"
    >
      <Text c="dimmed">
        The lowest number is tried first. A client must meet all the policies that share a number.
      </Text>
      <ListFields
        noun="Policy"
        inputs="bare"
        entries={form.values.policies.map((_, at) => (
          <>
            <NumberInput
              aria-label="Priority"
              w={110}
              min={1}
              {...form.getInputProps(`policies.${at}.priority`)}
            />
            <NativeSelect
              aria-label="Match by"
              flex={1}
              data={types.map((type) => ({ value: type, label: policyName(type) }))}
              {...form.getInputProps(`policies.${at}.type`)}
            />
          </>
        ))}
        onAdd={add}
        onRemove={(at) => form.removeListItem('policies', at)}
      />
    </FormDialog>
  );
}
