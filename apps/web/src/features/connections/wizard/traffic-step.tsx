import { partOf } from '../../../components/form/part';
import { TrafficFields } from '../../../components/traffic-form/traffic-fields';
import type { TrafficValues } from '../../../components/traffic-form/values';
import { TemplateSelect } from '../form/template-select';
import { directionsOf } from '../words';
import { sketchOf, type Draft } from './draft';
import type { Wizard } from './use-wizard';

export function TrafficStep({ wizard: { form, network } }: { wizard: Wizard }) {
  return (
    <>
      <TemplateSelect
        traffic={partOf<Draft, TrafficValues>(form, '', form.values)}
        onChoose={form.clearErrors}
      />
      <TrafficFields form={form} directions={directionsOf(sketchOf(form.values, network).from)} />
    </>
  );
}
