import { TextInput, type TextInputProps } from '@mantine/core';
import { useMergedRef } from '@mantine/hooks';
import { useEffect, useRef, type Ref } from 'react';
import { numberProblem, type NumberKind } from './numbers';

interface NumberFieldProps extends TextInputProps {
  kind?: NumberKind;
  ref?: Ref<HTMLInputElement>;
}

/**
 * The one field for a number. It holds the text as it was typed, for `readNumber`, and `useApiForm`
 * sends nothing while that is in doubt. Mantine's `NumberInput` drops the characters that it does
 * not like, which turns 4107.5 into 41075.
 */
export function NumberField({ kind = 'whole', ref, ...props }: NumberFieldProps) {
  const input = useRef<HTMLInputElement>(null);
  const problem = numberProblem(String(props.value ?? ''), kind);
  useEffect(() => input.current?.setCustomValidity(problem ?? ''), [problem]);
  return (
    <TextInput
      ref={useMergedRef(ref, input)}
      inputMode={kind === 'whole' ? 'numeric' : 'decimal'}
      autoComplete="off"
      {...props}
    />
  );
}

/** What the number fields of a form have to say of their text, by their paths in the form. */
export function numberProblemsIn(form: HTMLFormElement | undefined): Record<string, string> {
  const inputs = [...(form?.querySelectorAll('input') ?? [])];
  return Object.fromEntries(
    inputs
      .filter((input) => input.willValidate && input.validity.customError)
      .map((input) => [input.dataset.path ?? '', input.validationMessage]),
  );
}
