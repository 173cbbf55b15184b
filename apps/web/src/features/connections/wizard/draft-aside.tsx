import { Panel } from '../../../components/ui/panel';
import { contractOf } from '../../../components/network/traffic-form/values';
import { CircuitPicture } from '../circuit-picture';
import { switchesOn } from '../form/path-values';
import { sketchOf } from './draft';
import type { Wizard } from './use-wizard';
import classes from './wizard.module.css';

/** The circuit as far as it has been chosen. */
export function DraftAside({ wizard: { form, network, path, stage } }: { wizard: Wizard }) {
  const sketch = sketchOf(form.values, network);
  const contract = stage.step === 'ends' ? undefined : contractOf(form.values);
  return (
    <div className={classes.aside}>
      <Panel title={form.values.name || 'Circuit'}>
        <CircuitPicture
          circuit={{ ...sketch, ...contract, between: path.chosen && switchesOn(path.chosen) }}
          aliasOf={(end) => network.portAt(end)?.alias}
        />
      </Panel>
    </div>
  );
}
