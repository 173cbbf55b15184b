import { Button, Group, Stack, Stepper } from '@mantine/core';
import { useDidUpdate } from '@mantine/hooks';
import { IconLock, IconServer } from '@tabler/icons-react';
import { useIsMutating } from '@tanstack/react-query';
import { useRef } from 'react';
import { useCan } from '../../../api';
import { TextLink } from '../../../components/ui/link';
import { Page } from '../../../components/ui/page';
import { ProblemNotice } from '../../../components/ui/problem-notice';
import { Empty, Loaded } from '../../../components/ui/states';
import { Notice } from '../../../components/ui/status';
import { useDevices } from '../../../components/network/use-devices';
import { canProvision } from '../use-network';
import { DraftAside } from './draft-aside';
import { EndsStep } from './ends-step';
import { ResultStep } from './result-step';
import { ReviewStep } from './review-step';
import { TrafficStep } from './traffic-step';
import { useWizard, type Wizard } from './use-wizard';
import classes from './wizard.module.css';

const STEP_NAMES = { ends: 'Ends', traffic: 'Traffic', review: 'Review', result: 'Result' };

export function NewConnectionPage() {
  const isOperator = useCan('operator');
  const devices = useDevices();
  return (
    <Page title="New connection" breadcrumbs={[{ label: 'Connections', href: '/connections' }]}>
      {isOperator ? (
        <Loaded query={devices}>
          {({ items }) => (items.some(canProvision) ? <Steps /> : <NoDevice />)}
        </Loaded>
      ) : (
        <Empty
          icon={IconLock}
          title="Only an operator can make connections"
          description="Ask an administrator for that role."
        />
      )}
    </Page>
  );
}

function NoDevice() {
  return (
    <Empty
      icon={IconServer}
      title="No device can be provisioned"
      description="It takes an ATM device that has been read, and credentials that can write."
      action={<TextLink href="/devices">See the devices</TextLink>}
    />
  );
}

function Steps() {
  const wizard = useWizard();
  const { stage } = wizard;
  const position = Object.keys(STEP_NAMES).indexOf(stage.step);
  const isApplying = useIsMutating() > 0;
  const canGoBack = stage.step !== 'result' && !isApplying && !wizard.planning;

  // The button that was pressed is gone, so the keyboard starts from the top of the new step.
  const section = useRef<HTMLElement>(null);
  useDidUpdate(() => {
    section.current?.focus({ preventScroll: true });
    window.scrollTo({ top: 0 });
  }, [stage.step]);

  return (
    <div className={classes.wizard}>
      <Stepper
        className={classes.steps}
        size="xs"
        active={position}
        onStepClick={(clicked) => wizard.backTo(clicked === 0 ? 'ends' : 'traffic')}
      >
        {Object.values(STEP_NAMES).map((name, at) => (
          <Stepper.Step
            key={name}
            label={name}
            aria-current={at === position ? 'step' : undefined}
            allowStepSelect={canGoBack && at < position}
          />
        ))}
      </Stepper>
      <section
        ref={section}
        className={classes.step}
        tabIndex={-1}
        aria-label={STEP_NAMES[stage.step]}
      >
        {stage.step === 'result' ? (
          <ResultStep created={stage.created} onAnother={wizard.startAnother} />
        ) : stage.step === 'review' ? (
          <ReviewStep wizard={wizard} body={stage.body} firstPlan={stage.plan} />
        ) : (
          <FormStep key={stage.step} wizard={wizard} />
        )}
      </section>
      {stage.step !== 'result' && <DraftAside wizard={wizard} />}
    </div>
  );
}

function FormStep({ wizard }: { wizard: Wizard }) {
  const isFirst = wizard.stage.step === 'ends';
  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        wizard.next();
      }}
    >
      <Stack inert={wizard.planning}>
        {wizard.isRestored && (
          <Notice
            tone="neutral"
            action={
              <Button variant="default" size="compact-sm" onClick={wizard.startOver}>
                Start over
              </Button>
            }
          >
            This is the draft that you left.
          </Notice>
        )}
        <ProblemNotice error={wizard.network.error} title="The ports could not be loaded" />
        {isFirst ? <EndsStep wizard={wizard} /> : <TrafficStep wizard={wizard} />}
        <ProblemNotice error={wizard.problem} title="This cannot be done" />
        <Group justify="flex-end" gap="xs">
          {!isFirst && (
            <Button variant="default" onClick={() => wizard.backTo('ends')}>
              Back
            </Button>
          )}
          <Button type="submit" loading={wizard.planning}>
            {isFirst ? 'Next: traffic' : 'Next: review'}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
