import type { IdslLine } from '@atm-console/contract';
import { Text } from '@mantine/core';
import { useApi } from '../../../api';
import { formatNumber } from '../../../components/ui/format';
import { TextLink } from '../../../components/ui/link';
import { Panel } from '../../../components/ui/panel';
import { paths } from '../../../components/ui/paths';
import { Loaded } from '../../../components/ui/states';
import { StatusBadge } from '../../../components/ui/status';
import { RelativeTime } from '../../../components/ui/time';
import { worseEs } from '../marks';
import { SmallTable } from '../small-table';
import { ALARMS, HEALTHS, linesPath, timeOfDay, WATCHFUL } from '../words';

const MOST_WORST = 5;
const MOST_FORECASTS = 20;

export function LineLink(line: Pick<IdslLine, 'deviceId' | 'deviceName' | 'ifIndex' | 'name'>) {
  return (
    <TextLink href={paths.idslLine(line.deviceId, line.ifIndex)} fw={500}>
      {line.deviceName} {line.name}
    </TextLink>
  );
}

const useWorstLines = () =>
  useApi('GET /idsl/lines', { query: { sort: 'health', limit: MOST_WORST } }, WATCHFUL);

/** Nothing on a network without IDSL. */
export function OverviewCard() {
  return useWorstLines().data?.total === 0 ? null : <WorstLines title="Worst IDSL lines" />;
}

export function WorstLines({ title }: { title: string }) {
  const worst = useWorstLines();
  const rowOf = (line: IdslLine) => ({
    key: `${line.deviceId}.${line.ifIndex}`,
    cells: [
      <LineLink {...line} />,
      <StatusBadge {...HEALTHS[line.health]} stale={line.stale} />,
      ...[line.hour, line.day].map((counts) => (counts ? formatNumber(worseEs(counts) ?? 0) : '–')),
    ],
  });

  return (
    <Panel title={title} actions={<TextLink href={linesPath({})}>All lines</TextLink>}>
      <Loaded query={worst}>
        {({ items }) => (
          <SmallTable
            headers={['Line', 'State', 'ES this hour', 'ES today']}
            numericFrom={2}
            rows={items.map(rowOf)}
          />
        )}
      </Loaded>
    </Panel>
  );
}

export function Forecasts() {
  const query = { only: 'forecast', sort: 'crossesAt', limit: MOST_FORECASTS } as const;
  const lines = useApi('GET /idsl/lines', { query }, WATCHFUL);
  const rowsOf = (line: IdslLine) =>
    line.forecasts.map(({ alarm, count, threshold, crossesAt }) => ({
      key: `${line.deviceId}.${line.ifIndex}.${alarm}`,
      cells: [
        <LineLink {...line} />,
        line.alias || line.circuitId,
        <StatusBadge {...HEALTHS['at-risk']} label={ALARMS[alarm]} stale={line.stale} />,
        `${formatNumber(count)} of ${formatNumber(threshold)}`,
        <>
          About {timeOfDay(crossesAt)}, <RelativeTime value={crossesAt} />
        </>,
      ],
    }));

  return (
    <Panel title="On course to cross a threshold">
      <Loaded query={lines}>
        {({ items, total }) => (
          <>
            {total === 0 ? (
              <Text c="dimmed">At their present rates, no more lines will meet a threshold.</Text>
            ) : (
              <SmallTable
                headers={['Line', 'Description', 'Threshold', 'So far', 'Expected']}
                numericFrom={3}
                rows={items.flatMap(rowsOf)}
              />
            )}
            {total > items.length && (
              <Text c="dimmed">And {total - items.length} more, later.</Text>
            )}
          </>
        )}
      </Loaded>
    </Panel>
  );
}
