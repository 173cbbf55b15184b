import type { Lecs } from '@atm-console/contract';
import { NativeSelect, Text } from '@mantine/core';
import { reviewChange } from '../../components/change/change-dialog';
import { useCloseDialog } from '../../components/ui/dialog';
import { requireEdit } from '../../components/form/edits';
import { FormDialog } from '../../components/form/form-dialog';
import { ListFields } from '../../components/form/list-fields';
import { NumberField } from '../../components/form/number-field';
import { readNumber, textOf } from '../../components/form/numbers';
import { useApiForm } from '../../components/form/use-api-form';
import { POLICY_TYPES, policyName, serverName } from './words';

/** New policies leave room between them for later ones. */
const PRIORITY_STEP = 10;

function bodyOf({ policies }: { policies: { priority: string; type: string }[] }) {
  return {
    policies: policies.map(({ priority, type }) => ({
      priority: readNumber(priority) ?? NaN,
      type,
    })),
  };
}

export function PoliciesDialog({ lecs }: { lecs: Lecs }) {
  const close = useCloseDialog();
  const policies = lecs.policies.map(({ priority, type }) => ({
    priority: textOf(priority),
    type,
  }));
  const { form, ...submission } = useApiForm({
    initialValues: { policies },
    submit: (_, edited) =>
      reviewChange({
        route: 'PUT /lane/lecs/{deviceId}/{index}/policies',
        request: {
          params: { deviceId: lecs.deviceId, index: String(lecs.index) },
          body: requireEdit(edited(bodyOf)) as ReturnType<typeof bodyOf>,
        },
        onApplied: close,
      }),
  });
  const types = [...new Set([...Object.keys(POLICY_TYPES), ...policies.map(({ type }) => type)])];

  function add() {
    const listed = form.values.policies;
    const priorities = bodyOf(form.values).policies.map(({ priority }) => priority);
    form.insertListItem('policies', {
      priority: textOf(Math.max(0, ...priorities.filter(Number.isFinite)) + PRIORITY_STEP),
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
            <NumberField
              aria-label="Priority"
              w={110}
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
