import type { Connection, NewConnection, PlanPreview } from '@atm-console/contract';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { ApiError, previewChange, useCaller } from '../../../api';
import type { Problems } from '../../../components/form/part';
import { showFieldErrors } from '../../../components/form/use-api-form';
import { useUrlState } from '../../../components/ui/location';
import { withSearch } from '../../../components/ui/paths';
import { trafficProblems } from '../../../components/network/traffic-form/values';
import { useNetwork } from '../use-network';
import {
  anotherLike,
  endsStepProblems,
  fieldOf,
  isTrafficField,
  leavesOf,
  newDraft,
  requestOf,
  type Draft,
} from './draft';
import { draftStorage } from './draft-storage';
import { usePath } from './use-path';

export type Created = Connection & { changeId: string };

type Stage =
  | { step: 'ends' | 'traffic' }
  | { step: 'review'; body: NewConnection; plan: PlanPreview }
  | { step: 'result'; created: Created };

export type Wizard = ReturnType<typeof useWizard>;

/** The draft, the step that is shown, and the ways between the steps. */
export function useWizard() {
  const [url] = useUrlState();
  const storage = draftStorage(withSearch(useCaller().name, url));
  const [saved, setSaved] = useState(storage.load);
  const form = useForm<Draft>({
    initialValues: { ...newDraft(url), ...saved },
    onValuesChange: storage.save,
  });
  const draft = form.values;
  const network = useNetwork([draft.from, ...leavesOf(draft)]);
  const path = usePath(draft);
  const [stage, setStage] = useState<Stage>({ step: 'ends' });
  const [problem, setProblem] = useState<unknown>();
  const [planning, setPlanning] = useState(false);

  /** At once, so that a field of the new step can be given the focus. */
  function show(next: Stage) {
    flushSync(() => {
      setStage(next);
      setProblem(undefined);
      setSaved(undefined);
    });
  }

  function passes(problems: Problems): boolean {
    const [first] = Object.keys(problems);
    form.setErrors(problems);
    if (first) form.getInputNode(first)?.focus();
    return !first;
  }

  /** Goes to the earliest step that holds a field which the server named. */
  function refuse(error: unknown) {
    const fields = error instanceof ApiError ? error.fieldErrors.map((e) => fieldOf(e.field)) : [];
    if (fields.length > 0) show({ step: fields.every(isTrafficField) ? 'traffic' : 'ends' });
    setProblem(showFieldErrors(form, error, fieldOf));
  }

  async function planned(): Promise<Stage> {
    const body = requestOf(draft, await path.trunkIds());
    return { step: 'review', body, plan: await previewChange('POST /connections', { body }) };
  }

  async function review() {
    setProblem(undefined);
    setPlanning(true);
    await planned()
      .finally(() => flushSync(() => setPlanning(false)))
      .then(show, refuse);
  }

  function startWith(values: Draft) {
    form.setValues(values);
    form.clearErrors();
    show({ step: 'ends' });
  }

  return {
    form,
    network,
    path,
    stage,
    /** A failure that belongs to no field. */
    problem,
    planning,
    isRestored: saved !== undefined,
    refuse,
    backTo: (step: 'ends' | 'traffic') => show({ step }),
    next: () => {
      if (stage.step === 'ends') {
        if (passes(endsStepProblems(draft, network))) show({ step: 'traffic' });
      } else if (!planning && passes(trafficProblems(draft))) void review();
    },
    finish: (created: Created) => {
      storage.clear();
      show({ step: 'result', created });
    },
    startOver: () => {
      startWith(newDraft(url));
      storage.clear();
    },
    startAnother: () => startWith(anotherLike(draft)),
  };
}
