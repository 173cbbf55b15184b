import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useCan } from '../../api';
import { openDialog } from '../../components/ui/dialog';
import { Sections } from '../../components/mib/sections';
import { Page } from '../../components/ui/page';
import { ElansGrid } from './elans-grid';
import { BindingsGrid, ClientsGrid, ErrorsGrid } from './grids';
import { LecsPanels } from './lecs-panels';
import { Troubles } from './troubles';
import { NewElanDialog } from './wizard';

export function ElansPage() {
  const canWrite = useCan('operator');
  const overview = (
    <>
      <Troubles />
      <ElansGrid />
    </>
  );
  return (
    <Page
      title="Emulated LANs"
      actions={
        canWrite && (
          <Button
            leftSection={<IconPlus size={16} />}
            onClick={() => openDialog(<NewElanDialog />)}
          >
            New ELAN
          </Button>
        )
      }
    >
      <Sections
        label="Emulated LANs"
        sections={[
          { id: 'elans', label: 'ELANs', content: overview },
          { id: 'clients', label: 'Clients', content: <ClientsGrid /> },
          { id: 'assignment', label: 'Assignment', content: <LecsPanels /> },
          { id: 'le-arp', label: 'LE-ARP', content: <BindingsGrid /> },
          { id: 'errors', label: 'Error logs', content: <ErrorsGrid /> },
        ]}
      />
    </Page>
  );
}
