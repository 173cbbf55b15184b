import { CATEGORY_NAMES, CATEGORY_PARAMETERS, formatCellRate } from '@atm-console/atm';
import { SERVICE_CATEGORIES, type ServiceCategory } from '@atm-console/atm';
import { Checkbox, Fieldset, Group, NativeSelect, SimpleGrid, Text } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { NumberField } from '../../form/number-field';
import { partOf } from '../../form/part';
import {
  inUnit,
  isRate,
  numberKindOf,
  PARAMETER_LABELS,
  parametersOf,
  RATE_UNITS,
  readParameter,
} from './values';
import type { RateUnit, TrafficValues } from './values';

const CATEGORY_USES: Record<ServiceCategory, string> = {
  cbr: 'A constant rate, for voice and circuit emulation. Books its PCR.',
  rtVbr: 'Bursts with little delay, for video and compressed voice. Books its SCR.',
  nrtVbr: 'Bursts with an assured average, for data and Frame Relay. Books its SCR.',
  abr: 'Adapts to what is free, above a minimum. Books its MCR.',
  ubr: 'Best effort. Books nothing.',
};

interface TrafficFieldsProps<Values> {
  form: UseFormReturnType<Values>;
  /** What to call the two directions when they differ. */
  directions?: readonly [string, string];
}

/** The fields of a traffic contract, for any form whose values include `TrafficValues`. */
export function TrafficFields<Values extends TrafficValues>(props: TrafficFieldsProps<Values>) {
  const { form, directions = ['Forward', 'Backward'] } = props;
  const { value, input, update } = partOf<Values, TrafficValues>(form, '', form.values);
  const isReverseBlank = Object.values(value.reverseTraffic).every((text) => text === '');
  const hasTwoRates = value.asymmetric && !value.oneWay;

  return (
    <>
      <SimpleGrid cols={2}>
        <NativeSelect
          label="Service category"
          description={CATEGORY_USES[value.category]}
          data={SERVICE_CATEGORIES.map((name) => ({ value: name, label: CATEGORY_NAMES[name] }))}
          {...input('category')}
        />
        <NativeSelect
          label="Rates in"
          description="Bit rates count whole 53-byte cells, of which 48 bytes are payload, and are rounded up to a whole cell."
          data={RATE_UNITS}
          value={value.unit}
          onChange={(event) => update(inUnit(value, event.currentTarget.value as RateUnit))}
        />
      </SimpleGrid>
      <Group gap="xl">
        <Checkbox
          label="Different rates each way"
          checked={hasTwoRates}
          onChange={({ currentTarget: { checked } }) =>
            update({
              asymmetric: checked,
              oneWay: false,
              ...(isReverseBlank && { reverseTraffic: value.traffic }),
            })
          }
        />
        <Checkbox
          label="No backward traffic"
          checked={value.oneWay}
          onChange={({ currentTarget: { checked } }) => update({ oneWay: checked })}
        />
      </Group>
      <Direction
        form={form}
        path="traffic"
        legend={hasTwoRates || value.oneWay ? directions[0] : 'Each way'}
      />
      {hasTwoRates && <Direction form={form} path="reverseTraffic" legend={directions[1]} />}
    </>
  );
}

interface DirectionProps<Values> {
  form: UseFormReturnType<Values>;
  path: 'traffic' | 'reverseTraffic';
  legend: string;
}

function Direction<Values extends TrafficValues>({ form, path, legend }: DirectionProps<Values>) {
  const { category, unit } = form.values;
  const { value, input } = partOf(form, path, form.values[path]);
  return (
    <Fieldset legend={legend}>
      <SimpleGrid cols={2} verticalSpacing="sm">
        {parametersOf(category).map((name) => {
          const cells = isRate(name) && readParameter(name, value[name], unit);
          return (
            <NumberField
              key={name}
              label={PARAMETER_LABELS[name]}
              kind={numberKindOf(name, unit)}
              placeholder={CATEGORY_PARAMETERS[category][name] === 'optional' ? 'Optional' : ''}
              description={cells ? formatCellRate(cells) : undefined}
              rightSectionWidth={56}
              rightSectionPointerEvents="none"
              rightSection={
                <Text size="xs" c="dimmed">
                  {isRate(name) ? unit : name === 'mbs' ? 'cells' : 'µs'}
                </Text>
              }
              {...input(name)}
            />
          );
        })}
      </SimpleGrid>
    </Fieldset>
  );
}
