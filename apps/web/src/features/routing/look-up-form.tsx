import {
  CATEGORY_NAMES,
  cellsToBits,
  formatAtmAddress,
  formatBitRate,
  parseAtmAddress,
  type ServiceCategory,
} from '@atm-console/atm';
import { Button, Group, NativeSelect, Select, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useDidUpdate } from '@mantine/hooks';
import { NumberField } from '../../components/form/number-field';
import { numberProblem, readNumber, textOf } from '../../components/form/numbers';
import type { UrlState } from '../../components/ui/location';
import { optionsOf } from '../../components/ui/options';
import { useDeviceOptions } from '../../components/network/use-devices';
import type { Question } from './question';

/** The parameter that each category books on a trunk. UBR books nothing. */
const BOOKED: Partial<Record<ServiceCategory, string>> = {
  cbr: 'PCR',
  rtVbr: 'SCR',
  nrtVbr: 'SCR',
  abr: 'MCR',
};

type Values = Pick<Question, 'deviceId' | 'address' | 'category'> & { rate: string };

interface LookUpFormProps {
  question: Question;
  onAsk: (url: UrlState) => void;
}

function valuesOf({ deviceId, address, category, rate }: Question): Values {
  const given = parseAtmAddress(address);
  return {
    deviceId,
    address: 'hex' in given ? formatAtmAddress(given.hex) : address,
    category,
    rate: textOf(rate || undefined),
  };
}

export function LookUpForm({ question, onAsk }: LookUpFormProps) {
  const devices = useDeviceOptions();
  const form = useForm<Values>({
    initialValues: valuesOf(question),
    validate: {
      deviceId: (id) => (id ? null : 'Choose the calling device.'),
      rate: (text, values) => BOOKED[values.category] && numberProblem(text),
      address(text) {
        const address = parseAtmAddress(text);
        return 'problem' in address ? address.problem : null;
      },
    },
  });
  // The browser's Back button changes the question too, and the form must say what was answered.
  const { deviceId, address, category } = question;
  useDidUpdate(
    () => form.setValues(valuesOf(question)),
    [deviceId, address, category, question.rate],
  );
  const booked = BOOKED[form.values.category];
  const rate = booked ? (readNumber(form.values.rate) ?? 0) : 0;
  const ask = form.onSubmit((values) =>
    onAsk({
      ...values,
      rate: rate ? String(rate) : undefined,
      reverseCategory: undefined,
      reverseRate: undefined,
    }),
  );

  return (
    <form noValidate onSubmit={ask}>
      <Group align="flex-start" gap="sm">
        <Select
          label="From"
          placeholder="Device"
          w={170}
          searchable
          data={devices}
          {...form.getInputProps('deviceId')}
          value={form.values.deviceId || null}
        />
        <TextInput
          label="Called address"
          placeholder="40 hex digits, however they are grouped"
          flex="1 1 400px"
          maw={560}
          spellCheck={false}
          styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)', fontSize: 12 } }}
          {...form.getInputProps('address')}
        />
        <NativeSelect
          label="Category"
          w={100}
          data={optionsOf(CATEGORY_NAMES)}
          {...form.getInputProps('category')}
        />
        <NumberField
          label={`${booked ?? 'Rate'} (cells/s)`}
          w={120}
          disabled={!booked}
          inputWrapperOrder={['label', 'input', 'error', 'description']}
          description={rate > 0 && formatBitRate(cellsToBits(rate))}
          {...form.getInputProps('rate')}
        />
        <div>
          <Text aria-hidden>&nbsp;</Text>
          <Button type="submit" mt={1}>
            Look up
          </Button>
        </div>
      </Group>
    </form>
  );
}
