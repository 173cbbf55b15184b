import type { IdslDirection, IdslLineDetail } from '@atm-console/contract';
import { Group, Text } from '@mantine/core';
import { formatNumber } from '../../../components/ui/format';
import { TextLink } from '../../../components/ui/link';
import { Facts, Panel } from '../../../components/ui/panel';
import { paths, withSearch } from '../../../components/ui/paths';
import { StatusBadge } from '../../../components/ui/status';
import { RelativeTime } from '../../../components/ui/time';
import { alarmStatus } from '../marks';
import { SmallTable } from '../small-table';
import {
  ALARMS,
  describeAlarmProfile,
  describeLineProfile,
  DIRECTIONS,
  STATES,
  THRESHOLDS,
  timeOfDay,
  TOWARDS,
  type Threshold,
} from '../words';

export function FactsPanel({ line }: { line: IdslLineDetail }) {
  const { lineProfile, alarmProfile, connections } = line;
  const profiles = withSearch('/idsl/profiles', { deviceId: line.deviceId });
  return (
    <Panel title="Line">
      <Facts
        facts={{
          'Circuit ID': line.circuitId,
          State: STATES[line.state],
          Rate: lineProfile?.rate ? `${lineProfile.rate} kbit/s` : null,
          'Line profile': lineProfile && (
            <TextLink href={profiles}>{describeLineProfile(lineProfile)}</TextLink>
          ),
          'Alarm profile': alarmProfile && (
            <TextLink href={profiles}>{describeAlarmProfile(alarmProfile)}</TextLink>
          ),
          Connections:
            connections.length === 0
              ? 'None'
              : connections.map((one) => <Connection key={`${one.vpi}.${one.vci}`} {...one} />),
        }}
      />
    </Panel>
  );
}

function Connection({
  id,
  name,
  customer,
  state,
  vpi,
  vci,
}: IdslLineDetail['connections'][number]) {
  const link = vci === null ? `VP ${vpi}` : `${vpi}/${vci}`;
  return (
    <div>
      <TextLink href={paths.connection(id)}>{name ? `${link} ${name}` : link}</TextLink>{' '}
      <Text span c="dimmed">
        {[customer, state].filter(Boolean).join(', ')}
      </Text>
    </div>
  );
}

const shown = (count?: number | null) => (typeof count === 'number' ? formatNumber(count) : '–');

export function AlarmsPanel({ line }: { line: IdslLineDetail }) {
  function cell({ id, period, count }: Threshold, direction: IdslDirection) {
    const alarm = `${id}-${direction}` as const;
    const status = alarmStatus(line, alarm);
    const forecast = line.forecasts.find((other) => other.alarm === alarm);
    const label = forecast ? `By ${timeOfDay(forecast.crossesAt)}` : status.label;
    return (
      <Group gap="xs" justify="flex-end" wrap="nowrap">
        {shown(line[period]?.[direction][count])}
        <Group miw={76}>
          <StatusBadge
            {...status}
            label={label}
            stale={line.stale}
            plain={status.tone === 'good'}
          />
        </Group>
      </Group>
    );
  }

  const los = alarmStatus(line, 'los');
  const changed = line.alarmsChangedAt && (
    <Text size="xs" c="dimmed">
      Last changed <RelativeTime value={line.alarmsChangedAt} />
    </Text>
  );
  return (
    <Panel title="Alarms" actions={changed}>
      <Group gap="sm" mb="xs">
        {ALARMS.los}
        <StatusBadge {...los} stale={line.stale} plain={los.tone === 'good'} />
      </Group>
      <SmallTable
        headers={['Count', 'Threshold', TOWARDS.network, TOWARDS.customer]}
        numericFrom={1}
        rows={THRESHOLDS.map((threshold) => ({
          key: threshold.id,
          cells: [
            threshold.label,
            shown(line.alarmProfile?.[threshold.setting]),
            ...DIRECTIONS.map((direction) => cell(threshold, direction)),
          ],
        }))}
      />
    </Panel>
  );
}
