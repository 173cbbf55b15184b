import type { IdslHeatMap } from '@atm-console/contract';
import { Anchor, Group, Text, VisuallyHidden } from '@mantine/core';
import { useApi } from '../../../api';
import { LARGEST_PAGE } from '../../../components/grid/export-button';
import { useUrlState } from '../../../components/ui/location';
import { Panel } from '../../../components/ui/panel';
import { Loaded } from '../../../components/ui/states';
import { timeOfDay, WATCHFUL } from '../words';
import classes from './dashboard.module.css';
import { LineLink } from './rankings';

const FIRST_LINES = 10;

const LEVELS = {
  clean: { label: 'None', tone: undefined },
  few: { label: 'Some', tone: 'neutral' },
  near: { label: 'Half the threshold or more', tone: 'warning' },
  over: { label: 'Threshold met', tone: 'serious' },
  gap: { label: 'No data', tone: undefined },
} as const;

function levelOf(count: number | null, threshold: number | null): keyof typeof LEVELS {
  if (count === null) return 'gap';
  if (count === 0) return 'clean';
  if (threshold === null || count < threshold / 2) return 'few';
  return count < threshold ? 'near' : 'over';
}

export function HeatMap() {
  const [{ heat }, updateUrl] = useUrlState();
  const query = { limit: heat ? LARGEST_PAGE : FIRST_LINES };
  const map = useApi('GET /idsl/heat-map', { query }, { ...WATCHFUL, keepPrevious: true });
  const total = map.data?.total ?? 0;
  const toggle = total > FIRST_LINES && (
    <Anchor component="button" inherit onClick={() => void updateUrl({ heat: heat ? '' : 'all' })}>
      {heat ? `Only the worst ${FIRST_LINES}` : `All ${total} lines with errors`}
    </Anchor>
  );

  return (
    <Panel title="Errored seconds by hour" actions={toggle}>
      <Loaded query={map}>
        {(data) =>
          total === 0 ? (
            <Text c="dimmed">No error was recorded in the last 24 hours.</Text>
          ) : (
            <Cells {...data} />
          )
        }
      </Loaded>
    </Panel>
  );
}

/** It starts at the first hour of which anything is known. */
function Cells(map: IdslHeatMap) {
  const first = map.hours.findIndex((_, at) => map.rows.some(({ cells }) => cells[at] !== null));
  const hours = map.hours.slice(first);
  const rows = map.rows.map((row) => ({ ...row, cells: row.cells.slice(first) }));
  return (
    <>
      <div className={classes.scroller}>
        <table className={classes.heat}>
          <thead>
            <tr>
              <th scope="col">Line</th>
              {hours.map((hour, column) => (
                <th key={hour} scope="col" title={timeOfDay(hour)}>
                  {column === hours.length - 1 ? 'Now' : timeOfDay(hour).slice(0, 2)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ cells, threshold, ...line }) => (
              <tr key={`${line.deviceId}.${line.ifIndex}`}>
                <th scope="row">
                  <LineLink {...line} />
                </th>
                {cells.map((count, column) => {
                  const level = levelOf(count, threshold);
                  return (
                    <td key={column} data-level={level} data-tone={LEVELS[level].tone}>
                      {count || <VisuallyHidden>{LEVELS[level].label}</VisuallyHidden>}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Group className={classes.legend} gap="md" mt="xs" fz="xs" c="dimmed">
        {Object.entries(LEVELS).map(([level, { label, tone }]) => (
          <span key={level}>
            <i data-level={level} data-tone={tone} /> {label}
          </span>
        ))}
      </Group>
    </>
  );
}
