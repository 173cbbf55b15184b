import type { NewLaneRule } from '@atm-console/contract';
import { NativeSelect } from '@mantine/core';
import { useApi } from '../../api';
import { reviewChange } from '../../components/change/change-dialog';
import { useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { useApiForm } from '../../components/form/use-api-form';
import { RuleFields, ruleOf, ruleValuesOf } from './rule-fields';

interface RuleDialogProps {
  elan?: string;
  /** What the fields start from. */
  suggested?: NewLaneRule;
  /** The id of the rule that is being edited. */
  replaces?: string;
}

export function RuleDialog({
  elan = '',
  suggested = { kind: 'mac', mac: '' },
  replaces,
}: RuleDialogProps) {
  const close = useCloseDialog();
  const offered = useApi('GET /lane/lecs').data?.items.flatMap(({ elans }) => elans) ?? [];
  const { form, ...submission } = useApiForm({
    initialValues: { elan, rule: ruleValuesOf(suggested) },
    validate: (values) => ({ elan: !values.elan && 'Choose an ELAN.' }),
    submit: (values) =>
      reviewChange({
        route: 'POST /lane/elans/{name}/rules',
        request: { params: { name: values.elan }, body: { rule: ruleOf(values.rule), replaces } },
        onApplied: close,
      }),
  });

  return (
    <FormDialog
      title={replaces ? 'Edit the rule' : 'Add a rule'}
      size="lg"
      submission={submission}
      submitLabel="Review"
    >
      <NativeSelect
        label="Send matching clients to"
        data={[...new Set([elan, ...offered])]}
        disabled={replaces !== undefined}
        {...form.getInputProps('elan')}
      />
      <RuleFields
        kind={form.values.rule.kind}
        input={(field) => form.getInputProps(`rule.${field}`)}
      />
    </FormDialog>
  );
}
