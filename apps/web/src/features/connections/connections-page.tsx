import { Button } from '@mantine/core';
import { IconFileImport, IconPlus, IconRoute } from '@tabler/icons-react';
import { useCan } from '../../api';
import { AppLink } from '../../components/ui/link';
import { Page } from '../../components/ui/page';
import { paths } from '../../components/ui/paths';
import { ConnectionsGrid } from './connections-grid';

export function ConnectionsPage() {
  const isOperator = useCan('operator');
  return (
    <Page
      title="Connections"
      actions={
        isOperator && (
          <>
            <Button
              component={AppLink}
              href="/import?kind=connections"
              variant="default"
              leftSection={<IconFileImport size={16} />}
            >
              Import
            </Button>
            <Button
              component={AppLink}
              href={paths.newConnection()}
              leftSection={<IconPlus size={16} />}
            >
              New connection
            </Button>
          </>
        )
      }
    >
      <ConnectionsGrid
        label="Connections"
        empty={{
          icon: IconRoute,
          title: 'No connections yet',
          description:
            'Those on your devices appear once the devices are read. An operator can make new ones.',
        }}
      />
    </Page>
  );
}
