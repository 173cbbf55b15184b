import type { Connection, End } from '@atm-console/contract';
import { Select } from '@mantine/core';
import { useUrlState } from '../../components/ui/location';
import { Panel } from '../../components/ui/panel';
import { RangePicker, RateCharts, useRateHistory } from './rate-charts';
import { nameOf, tokenOf } from './subject';

/** A soft PVC's far end has a link to count only on a managed device, and while it is connected. */
function isCountable(leaf: Connection['leaves'][number]): leaf is typeof leaf & End {
  const isThere = leaf.call === undefined || leaf.state === 'up';
  return isThere && leaf.deviceId !== undefined && leaf.vpi !== undefined;
}

const keyOf = (end: End) => `${end.deviceName} ${tokenOf(end)}`;

export function ConnectionRates({ connection }: { connection: Connection }) {
  // Its links are gone from the device, or may be.
  if (connection.drift === 'missing' || connection.drift === 'half-present') return null;
  return <RatesAtEnds from={connection.from} others={connection.leaves.filter(isCountable)} />;
}

function RatesAtEnds({ from, others }: { from: End; others: End[] }) {
  const [url, updateUrl] = useUrlState();
  const end = others.find((one) => keyOf(one) === url.end) ?? from;
  const history = useRateHistory(end.deviceId, end);

  const actions = (
    <>
      {others.length > 0 && (
        <Select
          size="xs"
          w={260}
          aria-label="Counted at"
          value={keyOf(end)}
          data={[from, ...others].map((one) => ({
            value: keyOf(one),
            label: `At ${one.deviceName} ${nameOf(one)}`,
          }))}
          onChange={(next) => void updateUrl({ end: next ?? '' })}
        />
      )}
      <RangePicker />
    </>
  );
  return (
    <Panel title="Rates" actions={actions}>
      <RateCharts query={history} />
    </Panel>
  );
}
