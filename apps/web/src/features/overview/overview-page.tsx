import { Button, Paper, Skeleton } from '@mantine/core';
import { IconPlus, IconServer } from '@tabler/icons-react';
import { Suspense } from 'react';
import { useApi, useCan } from '../../api';
import { useSlot } from '../../components/slots/feature';
import { AppLink } from '../../components/ui/link';
import { Notices } from '../../components/slots/notices';
import { Page } from '../../components/ui/page';
import { Empty, Loaded } from '../../components/ui/states';
import classes from './overview.module.css';

export function OverviewPage() {
  const devices = useApi('GET /devices', { query: { limit: 1 } });
  return (
    <Page title="Overview">
      <Notices />
      <Loaded query={devices}>{({ total }) => (total === 0 ? <FirstRun /> : <Cards />)}</Loaded>
    </Page>
  );
}

function Cards() {
  const cards = useSlot('overviewCards');
  return (
    <div className={classes.cards}>
      {cards.map((card) => (
        <div key={card.id} className={classes.card} data-wide={card.wide}>
          <Suspense fallback={<Skeleton height={180} />}>
            <card.component />
          </Suspense>
        </div>
      ))}
    </div>
  );
}

function FirstRun() {
  const canAdd = useCan('administrator');
  const next = canAdd
    ? 'Give the address and SNMP credentials of a switch or DSL shelf.'
    : 'Ask an administrator to add a switch or DSL shelf.';
  return (
    <Paper withBorder py="xl">
      <Empty
        icon={IconServer}
        title="No devices yet"
        description={`${next} The console then finds its ports, circuits and alarms by itself, and changes nothing until it is told to.`}
        action={
          canAdd && (
            <Button
              component={AppLink}
              href="/devices?add=true"
              leftSection={<IconPlus size={16} />}
            >
              Add the first device
            </Button>
          )
        }
      />
    </Paper>
  );
}
