import { describeTraffic } from '@atm-console/atm';
import { NativeSelect } from '@mantine/core';
import { useState } from 'react';
import { useApi } from '../../../api';
import type { FormPart } from '../../../components/form/part';
import { LARGEST_PAGE } from '../../../components/grid/export-button';
import { TextLink } from '../../../components/ui/link';
import {
  contractOf,
  sameContract,
  trafficValuesOf,
} from '../../../components/network/traffic-form/values';
import type { Contract, TrafficValues } from '../../../components/network/traffic-form/values';

interface TemplateSelectProps {
  traffic: FormPart<TrafficValues>;
  onChoose: () => void;
}

/** Fills the traffic fields from a template, which it names only while they still match it. */
export function TemplateSelect({ traffic: { value, update }, onChoose }: TemplateSelectProps) {
  const { data } = useApi('GET /traffic-templates', { query: { limit: LARGEST_PAGE } });
  const [lastId, setLastId] = useState('');
  const templates = data?.items ?? [];
  // A template that is the same both ways does not give a one-way circuit backward traffic.
  const valuesOf = (template: Contract) => ({
    ...trafficValuesOf(template, value.unit),
    ...(value.oneWay && !template.reverseTraffic && { oneWay: true }),
  });
  const matching = templates.filter((template) =>
    sameContract(contractOf(valuesOf(template)), contractOf(value)),
  );
  const chosen = matching.find(({ id }) => id === lastId) ?? matching[0];

  return (
    <NativeSelect
      label="Template"
      data={[
        { value: '', label: 'None: as entered below', disabled: chosen !== undefined },
        ...templates.map(({ id, name }) => ({ value: id, label: name })),
      ]}
      description={
        data?.total === 0 ? (
          <>
            There are none yet. Add them in{' '}
            <TextLink href="/settings/traffic" underline="always">
              Settings
            </TextLink>
            .
          </>
        ) : (
          chosen && (chosen.description || describeTraffic(chosen.traffic))
        )
      }
      value={chosen?.id ?? ''}
      onChange={({ currentTarget }) => {
        const template = templates.find(({ id }) => id === currentTarget.value);
        if (!template) return;
        setLastId(template.id);
        update(valuesOf(template));
        onChoose();
      }}
    />
  );
}
