import { formatAtmAddress } from '@atm-console/atm';
import type { LaneHost, Lecs, NewElan } from '@atm-console/contract';
import { Button, Stepper } from '@mantine/core';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { ApiError, useApi } from '../../api';
import { reviewChange } from '../../components/change/change-dialog';
import { Dialog, DialogButtons, useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { useApiForm } from '../../components/form/use-api-form';
import { useGo } from '../../components/ui/location';
import { paths } from '../../components/ui/paths';
import { Empty, Loaded } from '../../components/ui/states';
import { ruleOf, ruleValuesOf } from './rule-fields';
import { ClientsStep, LanStep, ServersStep, type Draft } from './wizard-steps';
import { serverKey } from './words';

/** Each step, with the fields of the request that it has. */
const STEPS = [
  { label: 'LAN', fields: ['name', 'lanType', 'frameSize'], Fields: LanStep },
  { label: 'Servers', fields: ['les', 'bus'], Fields: ServersStep },
  { label: 'Clients', fields: ['lecs', 'rules'], Fields: ClientsStep },
];

const TITLE = 'New emulated LAN';

export function NewElanDialog() {
  const hosts = useApi('GET /lane/hosts');
  const lecs = useApi('GET /lane/lecs');
  const [les, bus] = (['les', 'bus'] as const).map((role) =>
    hosts.data?.items.find((host) => host[role]),
  );
  if (hosts.data && lecs.data && les && bus) {
    const writable = lecs.data.items.filter((each) => each.writable);
    return (
      <Wizard
        hosts={hosts.data.items}
        lecs={writable}
        draft={firstDraft(les, les.bus ? les : bus, writable)}
      />
    );
  }
  return (
    <Dialog title={TITLE} size="xl">
      <Loaded query={lecs}>
        {() => (
          <Loaded query={hosts}>
            {() => (
              <Empty
                title="No device can run the servers"
                description="It takes devices with the LES and BUS MIBs, and credentials that can write."
              />
            )}
          </Loaded>
        )}
      </Loaded>
      <DialogButtons />
    </Dialog>
  );
}

function firstDraft(les: LaneHost, bus: LaneHost, lecs: readonly Lecs[]): Draft {
  return {
    name: '',
    lanType: 'ethernet',
    frameSize: '1516',
    les: { deviceId: les.deviceId, address: formatAtmAddress(les.lesAddress ?? '') },
    bus: { deviceId: bus.deviceId, address: formatAtmAddress(bus.busAddress ?? '') },
    lecs: lecs.map(serverKey),
    rules: [],
  };
}

function requestOf(draft: Draft, lecs: readonly Lecs[]): NewElan {
  const chosen = lecs.filter((each) => draft.lecs.includes(serverKey(each)));
  return {
    ...draft,
    frameSize: Number(draft.frameSize) as NewElan['frameSize'],
    lecs: chosen.map(({ deviceId, index }) => ({ deviceId, index })),
    rules: chosen.length > 0 ? draft.rules.map(ruleOf) : [],
  };
}

function Wizard({ hosts, lecs, draft }: { hosts: LaneHost[]; lecs: Lecs[]; draft: Draft }) {
  const close = useCloseDialog();
  const go = useGo();
  const [step, setStep] = useState(0);
  const [proposed, setProposed] = useState<string>();
  const isLast = step === STEPS.length - 1;

  /** Most clients ask for their ELAN by name, so that rule is proposed, and follows the name. */
  function advance({ name, rules }: Draft) {
    const rule = ruleValuesOf({ kind: 'name', name: name.trim() });
    const following = rules.map((each) =>
      each.kind === 'name' && each.name === proposed ? rule : each,
    );
    form.setFieldValue('rules', proposed === undefined ? [rule] : following);
    setProposed(rule.name);
    setStep(step + 1);
  }

  async function review(values: Draft) {
    try {
      await reviewChange({
        route: 'POST /lane/elans',
        request: { body: requestOf(values, lecs) },
        confirmLabel: 'Create the ELAN',
        done: `Created “${values.name.trim()}”.`,
        onApplied() {
          close();
          go(paths.elan(values.name.trim()));
        },
      });
    } catch (error) {
      const [field = ''] =
        error instanceof ApiError ? (error.fieldErrors[0]?.field.split('.') ?? []) : [];
      const faulty = STEPS.findIndex(({ fields }) => fields.includes(field));
      // The field has to be on screen before its error is put beside it.
      if (faulty >= 0) flushSync(() => setStep(faulty));
      throw error;
    }
  }

  const { form, ...submission } = useApiForm({
    initialValues: draft,
    validate: ({ name }) => ({ name: !name.trim() && 'Enter a name.' }),
    submit: async (values): Promise<void> => (isLast ? review(values) : advance(values)),
  });
  const Fields = STEPS[step]?.Fields ?? LanStep;

  return (
    <FormDialog
      title={TITLE}
      size="xl"
      submission={submission}
      submitLabel={isLast ? 'Review' : 'Next'}
      otherButtons={
        step > 0 && (
          <Button variant="default" disabled={submission.pending} onClick={() => setStep(step - 1)}>
            Back
          </Button>
        )
      }
    >
      <Stepper size="xs" active={step} onStepClick={setStep} allowNextStepsSelect={false}>
        {STEPS.map(({ label }, at) => (
          <Stepper.Step key={label} label={label} aria-current={at === step ? 'step' : undefined} />
        ))}
      </Stepper>
      <Fields form={form} hosts={hosts} lecs={lecs} />
    </FormDialog>
  );
}
