import type { NewConnection, PlanPreview } from '@atm-console/contract';
import { Button, Group, Stack, Text, TextInput, Title } from '@mantine/core';
import { ApiError } from '../../../api';
import { PlanView } from '../../../components/change/plan-view';
import { useChange } from '../../../components/change/use-change';
import { ProblemNotice } from '../../../components/ui/problem-notice';
import { RouteCheck } from '../../../components/network/route-check';
import { Loading } from '../../../components/ui/states';
import { calledAddresses } from './draft';
import type { Wizard } from './use-wizard';

interface ReviewStepProps {
  wizard: Wizard;
  body: NewConnection;
  firstPlan: PlanPreview;
}

export function ReviewStep({ wizard, body, firstPlan }: ReviewStepProps) {
  const { form } = wizard;
  const { plan, apply } = useChange({
    route: 'POST /connections',
    request: { body },
    plan: firstPlan,
    onApplied: wizard.finish,
  });
  const unanswered = apply.error instanceof ApiError && apply.error.unanswered;
  const refused = plan.isError || (apply.isError && !unanswered);

  /** Someone may have taken a VPI/VCI since the review, and that is mended in its field. */
  function returnToField(error: unknown) {
    if (error instanceof ApiError && error.fieldErrors.length > 0) wizard.refuse(error);
  }

  async function reviewAgain() {
    apply.reset();
    returnToField((await plan.refetch()).error);
  }

  return (
    <Stack>
      <Title order={2}>{(plan.data ?? firstPlan).title}</Title>
      {plan.isFetching ? <Loading lines={3} /> : plan.isSuccess && <PlanView plan={plan.data} />}
      {body.kind === 'soft-pvc' && (
        <RouteCheck
          deviceId={body.from.deviceId}
          addresses={calledAddresses(form.values, wizard.network)}
          traffic={body.traffic}
          reverseTraffic={body.reverseTraffic}
        />
      )}
      <Text size="xs" c="dimmed">
        {body.kind === 'pvc' &&
          'The VPI/VCIs on trunks are those that are free when the change runs. '}
        The indexes of new descriptors and cross-connects are taken when the change runs, so they
        may differ from those shown. Each step is read back, and if one fails, the others are
        undone.
      </Text>
      <TextInput
        label="Reason"
        description="Optional. It is kept with the change."
        maxLength={500}
        readOnly={apply.isPending || unanswered}
        {...form.getInputProps('reason')}
      />
      <ProblemNotice error={plan.error} title="This cannot be done" />
      <ProblemNotice
        error={apply.error}
        title={unanswered ? 'The outcome is not known' : 'The connection was not made'}
      />
      {unanswered && (
        <Text c="dimmed">It is safe to send it again: it will not be made twice.</Text>
      )}
      <Group justify="flex-end" gap="xs">
        <Button
          variant="default"
          disabled={apply.isPending}
          onClick={() => wizard.backTo('traffic')}
        >
          Back
        </Button>
        {refused ? (
          <Button onClick={() => void reviewAgain()}>Review again</Button>
        ) : (
          <Button
            disabled={plan.isFetching}
            loading={apply.isPending}
            onClick={() => apply.mutate(form.values.reason, { onError: returnToField })}
          >
            Create the connection
          </Button>
        )}
      </Group>
    </Stack>
  );
}
