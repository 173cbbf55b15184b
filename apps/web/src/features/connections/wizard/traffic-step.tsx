import { Fieldset, Text } from '@mantine/core';
import { partOf } from '../../../components/form/part';
import { TrafficFields } from '../../../components/network/traffic-form/traffic-fields';
import { contractOf, type TrafficValues } from '../../../components/network/traffic-form/values';
import { Bandwidth } from '../form/bandwidth';
import { PathFields } from '../form/path-fields';
import { TemplateSelect } from '../form/template-select';
import { directionsOf } from '../../../components/network/connection-words';
import { sketchOf, type Draft } from './draft';
import type { Wizard } from './use-wizard';

export function TrafficStep({ wizard: { form, network, path } }: { wizard: Wizard }) {
  const { kind, from, leaves } = sketchOf(form.values, network);
  return (
    <>
      <TemplateSelect
        traffic={partOf<Draft, TrafficValues>(form, '', form.values)}
        onChoose={form.clearErrors}
      />
      <TrafficFields form={form} directions={directionsOf(from)} />
      <Bandwidth network={network} ends={[from, ...leaves]} contract={contractOf(form.values)} />
      {path.isNeeded && (
        <Fieldset legend="Path">
          <PathFields
            value={form.values.path}
            onChange={(value) => form.setFieldValue('path', value)}
            proposals={path.proposals}
            endIds={[from, ...leaves].map(({ deviceId }) => deviceId)}
          />
        </Fieldset>
      )}
      {kind === 'soft-pvc' && (
        <Text size="xs" c="dimmed">
          The network chooses the trunks between, so they are not counted here.
        </Text>
      )}
    </>
  );
}
