import { Stack, Text } from '@mantine/core';
import { Panel } from '../../../components/panel';
import { contractOf } from '../../../components/traffic-form/values';
import { CircuitPicture } from '../circuit-picture';
import { Bandwidth } from '../form/bandwidth';
import { sketchOf } from './draft';
import type { Wizard } from './use-wizard';
import classes from './wizard.module.css';

/** The circuit as far as it has been chosen, and then what it asks of its ports. */
export function DraftAside({ wizard: { form, network, stage } }: { wizard: Wizard }) {
  const sketch = sketchOf(form.values, network);
  const contract = stage.step === 'ends' ? undefined : contractOf(form.values);
  return (
    <Stack className={classes.aside}>
      <Panel title={form.values.name || 'Circuit'}>
        <CircuitPicture
          circuit={{ ...sketch, ...contract }}
          aliasOf={(end) => network.portAt(end)?.alias}
        />
      </Panel>
      {contract && (
        <Panel title="Guaranteed bandwidth">
          <Bandwidth network={network} ends={[sketch.from, ...sketch.leaves]} contract={contract} />
          {sketch.kind === 'soft-pvc' && (
            <Text size="xs" c="dimmed" mt="sm">
              The network chooses the trunks between, so they are not counted here.
            </Text>
          )}
        </Panel>
      )}
    </Stack>
  );
}
