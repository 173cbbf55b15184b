import type { Device, DialectName } from '@atm-console/contract';
import { Button, SimpleGrid } from '@mantine/core';
import { useCan } from '../../api';
import { StaleNotice } from '../../components/ui/freshness';
import { Facts, Panel } from '../../components/ui/panel';
import { RelativeTime, Time } from '../../components/ui/time';
import { editDevice } from './device-actions';
import {
  accessOf,
  addressOf,
  AUTH_NAMES,
  describeEffort,
  describeLearnt,
  PRIV_NAMES,
} from './device-facts';
import { IdentityPanel } from './identity';
import { hasSoftPvcSettings, SoftPvcPanel } from './soft-pvc-panel';

const DIALECTS: Record<DialectName, string> = {
  rfc2515: 'ATM-MIB (RFC 2515)',
  rfc1695: 'ATM-MIB, first edition (RFC 1695)',
  xylan: 'Xylan cell switching module',
};

export function SummaryTab({ device }: { device: Device }) {
  return (
    <>
      {device.state === 'reachable' && !device.doubt && <StaleNotice {...device} />}
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        {device.lastSeenAt && <SystemPanel device={device} />}
        <PollingPanel device={device} />
        {device.lastSeenAt && <IdentityPanel device={device} />}
        {hasSoftPvcSettings(device) && <SoftPvcPanel device={device} />}
      </SimpleGrid>
    </>
  );
}

function SystemPanel({ device }: { device: Device }) {
  return (
    <Panel title="System">
      <Facts
        facts={{
          'System name': device.sysName,
          Description: device.sysDescr,
          Location: device.sysLocation,
          Contact: device.sysContact,
          Started: device.bootedAt && (
            <>
              <Time value={device.bootedAt} /> (<RelativeTime value={device.bootedAt} />)
            </>
          ),
          'ATM tables': device.dialect ? DIALECTS[device.dialect] : 'None',
        }}
      />
    </Panel>
  );
}

function PollingPanel({ device }: { device: Device }) {
  const { user, authProtocol, privProtocol, timeoutMs, retries } = device.snmp;
  const { maxInFlight, maxRequestsPerSecond } = device.snmp;
  const canEdit = useCan('administrator');
  return (
    <Panel
      title="Polling"
      actions={
        canEdit && (
          <Button variant="default" size="xs" onClick={() => editDevice(device)}>
            Edit
          </Button>
        )
      }
    >
      <Facts
        facts={{
          Address: addressOf(device),
          SNMP: accessOf(device),
          User: user,
          Authentication: authProtocol && AUTH_NAMES[authProtocol],
          Privacy: privProtocol && PRIV_NAMES[privProtocol],
          'Time-out': timeoutMs && `${timeoutMs} ms`,
          Retries: retries,
          'Requests at once': maxInFlight && `At most ${maxInFlight}`,
          'Requests a second': maxRequestsPerSecond && `At most ${maxRequestsPerSecond}`,
          'Last answered': <RelativeTime value={device.lastSeenAt} fallback="Never" />,
          'Last read whole': <RelativeTime value={device.polledAt} fallback="Never" />,
          'Last status poll': describeEffort(device.lastPolls.status),
          'Last full poll': describeEffort(device.lastPolls.full),
          Learnt: device.lastPolls.full && describeLearnt(device.learnt),
        }}
      />
    </Panel>
  );
}
