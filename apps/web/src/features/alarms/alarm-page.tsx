import { Group, Paper } from '@mantine/core';
import { useApi } from '../../api';
import { usePathParam } from '../../components/ui/location';
import { Page } from '../../components/ui/page';
import { Loaded } from '../../components/ui/states';
import { AlarmDetails } from './alarm-details';
import { Marks, SeverityBadge } from './badges';
import { placeOf } from './facts';

export function AlarmPage() {
  const query = useApi('GET /alarms/{id}', { params: { id: usePathParam('id') } });
  const alarm = query.data;
  return (
    <Page
      title={alarm?.title ?? 'Alarm'}
      breadcrumbs={[{ label: 'Alarms', href: '/alarms' }]}
      description={alarm && placeOf(alarm)}
      status={
        alarm && (
          <Group gap={6}>
            <SeverityBadge alarm={alarm} />
            <Marks alarm={alarm} />
          </Group>
        )
      }
    >
      <Loaded query={query}>
        {(loaded) => (
          <Paper withBorder p="md">
            <AlarmDetails key={loaded.id} alarm={loaded} />
          </Paper>
        )}
      </Loaded>
    </Page>
  );
}
