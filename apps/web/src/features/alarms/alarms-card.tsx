import { SEVERITIES, type AlarmSummary } from '@atm-console/contract';
import { Group, Stack, Text } from '@mantine/core';
import { useApi } from '../../api';
import { countOf, formatNumber } from '../../components/ui/format';
import { TextLink } from '../../components/ui/link';
import { Figure, Panel } from '../../components/ui/panel';
import { withSearch } from '../../components/ui/paths';
import { Loaded } from '../../components/ui/states';
import { AlarmLines } from './alarm-lines';
import { SEVERITY_STATUSES } from '../../components/network/severity';
import { NEEDING_A_PERSON } from './views';

const MOST_LISTED = 5;

export function AlarmsCard() {
  const summary = useApi('GET /alarms/summary').data;
  const worst = useApi('GET /alarms', { query: { ...NEEDING_A_PERSON.query, limit: MOST_LISTED } });
  return (
    <Panel title="Alarms" actions={<TextLink href="/alarms">All alarms</TextLink>}>
      <Stack gap="sm">
        <Group gap="xs">
          {SEVERITIES.map((severity) => (
            <Figure
              key={severity}
              {...SEVERITY_STATUSES[severity]}
              value={summary?.severities.find((count) => count.severity === severity)?.total}
              href={withSearch('/alarms', { severity })}
            />
          ))}
        </Group>
        <Loaded query={worst}>
          {({ items }) =>
            items.length === 0 ? (
              <Text c="dimmed">{NEEDING_A_PERSON.empty.title}.</Text>
            ) : (
              <AlarmLines label="The worst alarms" alarms={items} />
            )
          }
        </Loaded>
        {summary && <Silenced {...summary} />}
      </Stack>
    </Panel>
  );
}

function Silenced({ folded, shelved, inMaintenance }: AlarmSummary) {
  const links = [
    folded > 0 && { view: 'active', text: `${countOf(folded, 'consequence')} folded` },
    shelved > 0 && { view: 'shelved', text: `${formatNumber(shelved)} shelved` },
    inMaintenance > 0 && {
      view: 'maintenance',
      text: `${formatNumber(inMaintenance)} in maintenance`,
    },
  ].filter((link) => link !== false);
  if (links.length === 0) return null;
  return (
    <Group gap="md" fz="xs">
      {links.map(({ view, text }) => (
        <TextLink key={view} href={withSearch('/alarms', { view })}>
          {text}
        </TextLink>
      ))}
    </Group>
  );
}
