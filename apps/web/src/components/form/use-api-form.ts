import { useForm, type FormErrors, type UseFormReturnType } from '@mantine/form';
import { useState, type SyntheticEvent } from 'react';
import { ApiError, refetchAll } from '../../api';
import { editedFields } from './edits';
import { numberProblemsIn } from './number-field';

type FieldOf = (path: string) => string;

/** Of the body that `bodyOf` makes, the fields that were edited since the form was opened. */
export type Edited<Values> = <Body extends object>(
  bodyOf: (values: Values) => Body,
) => Partial<Body>;

interface ApiFormOptions<Values, Answer> {
  /** Shaped like the request's body, so that the server's field paths name the inputs. */
  initialValues: Values;
  /** Checks made before anything is sent. The server makes its own. */
  validate?: (values: Values) => FormErrors;
  submit: (values: Values, edited: Edited<Values>) => Promise<Answer>;
  onSuccess?: (answer: Answer) => void;
  /** The input for a path in the request, where the two differ. */
  fieldOf?: FieldOf;
}

export interface Submission {
  onSubmit: (event?: SyntheticEvent<HTMLFormElement>) => void;
  pending: boolean;
  /** A failure that could not be put beside a field, for a `ProblemNotice`. */
  problem: unknown;
}

/**
 * A Mantine form that is sent to the server. A refusal lands beside the fields that it names,
 * and what was typed stays. Bind an input with `{...form.getInputProps('snmp.community')}`.
 */
export function useApiForm<Values extends Record<string, unknown>, Answer>(
  options: ApiFormOptions<Values, Answer>,
): Submission & { form: UseFormReturnType<Values> } {
  const { initialValues, validate, submit, onSuccess, fieldOf } = options;
  const form = useForm<Values>({ initialValues });
  const [problem, setProblem] = useState<unknown>();
  const [pending, setPending] = useState(false);

  async function send(values: Values) {
    setPending(true);
    try {
      const answer = await submit(values, (bodyOf) =>
        editedFields(bodyOf(form.getInitialValues()), bodyOf(values)),
      );
      onSuccess?.(answer);
      void refetchAll();
    } catch (error) {
      setProblem(showFieldErrors(form, error, fieldOf));
    } finally {
      setPending(false);
    }
  }

  function onSubmit(event?: SyntheticEvent<HTMLFormElement>) {
    event?.preventDefault();
    if (pending) return;
    setProblem(undefined);
    const own = Object.entries(validate?.(form.getValues()) ?? {}).filter(([, error]) =>
      Boolean(error),
    );
    const errors = { ...numberProblemsIn(event?.currentTarget), ...Object.fromEntries(own) };
    const [invalid] = Object.keys(errors);
    form.setErrors(errors);
    if (invalid !== undefined) form.getInputNode(invalid)?.focus();
    else void send(form.getValues());
  }

  return { form, onSubmit, pending, problem };
}

/**
 * Puts a refusal's field errors beside their inputs, and moves to the first. Gives the error
 * back unless all of it is now on screen.
 */
export function showFieldErrors<Values>(
  form: UseFormReturnType<Values>,
  error: unknown,
  fieldOf: FieldOf = (path) => path,
): unknown {
  if (!(error instanceof ApiError) || error.fieldErrors.length === 0) return error;
  const errors = error.fieldErrors.map(({ field, message }) => [fieldOf(field), message] as const);
  form.setErrors(Object.fromEntries(errors.toReversed()));
  const inputs = errors.map(([field]) => form.getInputNode(field));
  inputs.find(Boolean)?.focus();
  return inputs.every((input) => input?.checkVisibility()) ? undefined : error;
}
