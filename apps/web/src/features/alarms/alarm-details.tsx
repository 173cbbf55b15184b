import type { Alarm } from '@atm-console/contract';
import { Button, Group, Stack, Text } from '@mantine/core';
import { IconArrowRight } from '@tabler/icons-react';
import { useApi } from '../../api';
import { countOf } from '../../components/ui/format';
import { AppLink, TextLink } from '../../components/ui/link';
import { Facts } from '../../components/ui/panel';
import { paths } from '../../components/ui/paths';
import { Loaded } from '../../components/ui/states';
import { Notice } from '../../components/ui/status';
import { Time } from '../../components/ui/time';
import { ActionButtons } from './actions';
import { AlarmLines } from './alarm-lines';
import classes from './alarms.module.css';
import { alarmPath, MAINTENANCE_PATH, nameOf, resourceOf } from './facts';
import { History } from './history';
import { RemedyButton } from './remedy-button';
import { Section, useExtent } from './section';

/** All that is known of an alarm: beneath its row in a list, or on its own page. */
export function AlarmDetails({ alarm }: { alarm: Alarm }) {
  const resource = resourceOf(alarm);
  return (
    <div className={classes.details}>
      <Stack gap="md" miw={0}>
        <Text>{alarm.detail}</Text>
        {alarm.stale && (
          <Notice tone="neutral">
            This is the state as last read. The device cannot confirm it now, so it may have ended.
          </Notice>
        )}
        <Group gap="xs">
          <RemedyButton alarm={alarm} size="xs" />
          <ActionButtons alarms={[alarm]} />
          <Button
            component={AppLink}
            href={resource.href}
            size="xs"
            variant="default"
            rightSection={<IconArrowRight size={14} />}
          >
            Go to the {resource.label}
          </Button>
        </Group>
        {alarm.consequences > 0 && <Consequences id={alarm.id} />}
        {alarm.affected.total > 0 && <Circuits id={alarm.id} />}
      </Stack>
      <Stack gap="md" miw={0}>
        <AlarmFacts alarm={alarm} />
        <History id={alarm.id} detail={alarm.detail} />
      </Stack>
    </div>
  );
}

function AlarmFacts({ alarm }: { alarm: Alarm }) {
  const { causeId, shelved, clearedAt, raiseCount, maintenanceWindowId } = alarm;
  return (
    <Facts
      facts={{
        Device: <TextLink href={paths.device(alarm.deviceId)}>{alarm.deviceName}</TextLink>,
        'Circuit ID': alarm.circuitId,
        Cause: causeId !== null && <Cause id={causeId} />,
        Raised: <Time value={alarm.raisedAt} />,
        Cleared: clearedAt !== null && <Time value={clearedAt} />,
        'Raised in all': raiseCount > 1 && (
          <>
            {countOf(raiseCount, 'time')} since <Time value={alarm.firstRaisedAt} />
          </>
        ),
        'Shelved until': shelved !== null && <Time value={shelved.until} />,
        Maintenance: maintenanceWindowId !== null && <Window id={maintenanceWindowId} />,
      }}
    />
  );
}

/** A cleared alarm can outlive its cause and its window. */
const GONE = 'No longer kept';

function Cause({ id }: { id: string }) {
  const { data, isError } = useApi('GET /alarms/{id}', { params: { id } });
  return data ? <TextLink href={alarmPath(id)}>{nameOf(data)}</TextLink> : isError && GONE;
}

function Window({ id }: { id: string }) {
  const { data, isError } = useApi('GET /maintenance-windows/{id}', { params: { id } });
  return data ? <TextLink href={MAINTENANCE_PATH}>{data.name}</TextLink> : isError && GONE;
}

function Consequences({ id }: { id: string }) {
  const extent = useExtent();
  const query = { causeId: id, cleared: false, limit: extent.limit };
  const folded = useApi('GET /alarms', { query }, { keepPrevious: true });
  return (
    <Section title="Consequences" total={folded.data?.total} extent={extent}>
      <Loaded query={folded}>
        {({ items }) => <AlarmLines label="Folded alarms" alarms={items} />}
      </Loaded>
    </Section>
  );
}

function Circuits({ id }: { id: string }) {
  const extent = useExtent();
  const request = { params: { id }, query: { limit: extent.limit } };
  const circuits = useApi('GET /alarms/{id}/circuits', request, { keepPrevious: true });
  return (
    <Section title="Circuits affected" total={circuits.data?.total} extent={extent}>
      <Loaded query={circuits}>
        {({ items }) => (
          <ul className={classes.lines}>
            {items.map((circuit) => (
              <li key={circuit.id} className={classes.words}>
                <TextLink href={paths.connection(circuit.id)}>{circuit.name}</TextLink>
                <Text span c="dimmed">
                  {circuit.customer}
                </Text>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Section>
  );
}
