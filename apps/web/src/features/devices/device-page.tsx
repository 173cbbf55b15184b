import type { Device } from '@atm-console/contract';
import { Button } from '@mantine/core';
import { IconRefresh } from '@tabler/icons-react';
import { useNavigate } from '@tanstack/react-router';
import { useAction, useApi, useCan } from '../../api';
import { ActionMenu } from '../../components/ui/action-menu';
import { useSlot } from '../../components/slots/feature';
import { ExplainedProblem } from '../../components/ui/freshness';
import { useOpeningLink, usePathParam } from '../../components/ui/location';
import { Notices } from '../../components/slots/notices';
import { notifyError } from '../../components/ui/notify';
import { Page } from '../../components/ui/page';
import { Loaded, ReadFailure } from '../../components/ui/states';
import { Notice, StatusBadge } from '../../components/ui/status';
import { TabbedPage } from '../../components/ui/tabbed-page';
import { RelativeTime } from '../../components/ui/time';
import { administration, editDevice, reportPoll } from './device-actions';
import { addressOf, statusesOf } from './device-facts';
import { reviewReplacement } from './replacement-dialog';

const breadcrumbs = [{ label: 'Devices', href: '/devices' }];

export function DevicePage() {
  const id = usePathParam('id');
  const read = useApi('GET /devices/{id}', { params: { id } });
  const tabs = useSlot('deviceTabs');
  const device = read.data;
  useOpeningLink('replacement', useCan('operator'), () => reviewReplacement(id));

  if (!device) {
    return (
      <Page title="Device" breadcrumbs={breadcrumbs}>
        <Loaded query={read}>{() => null}</Loaded>
      </Page>
    );
  }
  return (
    <ExplainedProblem
      value={device.state === 'unreachable' || device.doubt ? device.problem : null}
    >
      <TabbedPage
        title={device.name}
        breadcrumbs={breadcrumbs}
        status={statusesOf(device).map((status) => (
          <StatusBadge key={status.label} {...status} />
        ))}
        description={[addressOf(device), device.sysLocation, !device.writable && 'Read-only']
          .filter(Boolean)
          .join(' · ')}
        actions={<DeviceButtons device={device} />}
        base={`/devices/${id}`}
        tabs={tabs.filter((tab) => tab.when?.(device) ?? true)}
        tabProps={{ device }}
        missing="This device has nothing of this kind"
      >
        <ReadFailure query={read} />
        {device.state === 'unreachable' && <Unreachable device={device} />}
        <Notices deviceId={id} />
      </TabbedPage>
    </ExplainedProblem>
  );
}

function DeviceButtons({ device }: { device: Device }) {
  const navigate = useNavigate();
  const canPoll = useCan('operator');
  const poll = useAction('POST /devices/{id}/poll', {
    onSuccess: reportPoll,
    onError: notifyError,
  });
  return (
    <>
      {canPoll && (
        <Button
          variant="default"
          leftSection={<IconRefresh size={16} />}
          loading={poll.isPending}
          onClick={() => poll.mutate({ params: { id: device.id } })}
        >
          Poll now
        </Button>
      )}
      <ActionMenu
        label="More actions"
        actions={administration(device, () => navigate({ to: '/devices' }))}
      />
    </>
  );
}

function Unreachable({ device }: { device: Device }) {
  const canEdit = useCan('administrator');
  const title = device.lastSeenAt ? (
    <>
      This device last answered <RelativeTime value={device.lastSeenAt} />
    </>
  ) : (
    'This device has never answered'
  );
  return (
    <Notice
      tone="bad"
      title={title}
      action={
        canEdit && (
          <Button variant="default" size="xs" onClick={() => editDevice(device)}>
            Check its settings
          </Button>
        )
      }
    >
      {device.problem}
    </Notice>
  );
}
