import { AAL_NAMES, ENCAPSULATION_NAMES } from '@atm-console/atm';
import { NativeSelect, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { NumberField } from '../../../components/form/number-field';
import type { FormPart } from '../../../components/form/part';
import { optionsOf } from '../../../components/ui/options';
import type { AalValues, Labels, RetryValues } from './settings-values';

export function LabelFields({ labels: { input } }: { labels: FormPart<Labels> }) {
  return (
    <>
      <SimpleGrid cols={2} spacing="sm">
        <TextInput label="Name" autoComplete="off" data-autofocus {...input('name')} />
        <TextInput label="Customer" {...input('customer')} />
      </SimpleGrid>
      <Textarea label="Notes" autosize minRows={1} maxRows={10} {...input('notes')} />
    </>
  );
}

interface RetryFieldsProps {
  retry: FormPart<RetryValues>;
  /** What a blank field means. */
  placeholder: string;
}

export function RetryFields({ retry: { input }, placeholder }: RetryFieldsProps) {
  return (
    <SimpleGrid cols={3} spacing="sm">
      <NumberField
        label="Retry interval"
        description="Seconds before it calls again; 0 for no retries."
        data-autofocus
        placeholder={placeholder}
        {...input('interval')}
      />
      <NumberField
        label="Retry limit"
        description="Failures before it gives up; 0 for no limit."
        placeholder={placeholder}
        {...input('limit')}
      />
      <NumberField
        label="Alarm threshold"
        description="Failures before it sends a trap; 0 for never."
        placeholder={placeholder}
        {...input('threshold')}
      />
    </SimpleGrid>
  );
}

export function AalFields({ aal: { value, input } }: { aal: FormPart<AalValues> }) {
  // A device may hold a value that cannot be chosen here, and it must not be shown as another.
  const choices = (names: Record<string, string>, held: string) =>
    optionsOf({ ...names, [held]: names[held] ?? held });
  return (
    <SimpleGrid cols={3} spacing="sm">
      <NativeSelect
        label="AAL"
        data={choices(AAL_NAMES, value.type)}
        data-autofocus
        {...input('type')}
      />
      {value.type === 'aal5' && (
        <>
          <NativeSelect
            label="Encapsulation"
            data={choices(ENCAPSULATION_NAMES, value.encapsulation)}
            {...input('encapsulation')}
          />
          <NumberField
            label="Largest frame"
            description="In octets."
            placeholder="The switch’s default"
            {...input('sduSize')}
          />
        </>
      )}
    </SimpleGrid>
  );
}
