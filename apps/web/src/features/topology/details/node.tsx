import { formatNodeId } from '@atm-console/atm';
import type { TopologyNode } from '@atm-console/contract';
import { Group, Text } from '@mantine/core';
import { AtmAddress } from '../../../components/network/atm-address';
import { CopyButton } from '../../../components/ui/copy-button';
import { openDialog } from '../../../components/ui/dialog';
import { countOf } from '../../../components/ui/format';
import { TextLink } from '../../../components/ui/link';
import { shortNameOf } from '../../../components/map/regions';
import { Facts } from '../../../components/ui/panel';
import { paths, withSearch } from '../../../components/ui/paths';
import { OPER_STATUSES, StatusBadge } from '../../../components/ui/status';
import { DrawDialog } from '../draw-dialog';
import { alarmStatus } from '../overlay';
import classes from '../topology.module.css';
import type { Shown } from '../use-view';
import { nodeStatus, placeOf, rolesOf } from '../words';
import { Frame, Section } from './frame';

export function NodeDetails({ topology, overlay, view, node }: Shown & { node: TopologyNode }) {
  const { id, deviceId, pnniNodeId, atmAddress } = node;
  const group = topology.peerGroups.find((candidate) => candidate.id === node.peerGroupId);
  const alarms = alarmStatus(overlay, node);
  const trunks = topology.links
    .flatMap((trunk) => [
      { trunk, near: trunk.from, far: trunk.to },
      { trunk, near: trunk.to, far: trunk.from },
    ])
    .filter(({ near }) => near.nodeId === id)
    .sort((a, b) => a.near.portName.localeCompare(b.near.portName, 'en', { numeric: true }));
  const seedId = deviceId ?? trunks.find(({ far }) => far.deviceId)?.far.deviceId;

  return (
    <Frame
      kind="Node"
      title={node.name}
      onClose={() => view.select()}
      badges={
        <>
          <StatusBadge {...nodeStatus(node)} />
          {alarms && deviceId && (
            <TextLink href={withSearch('/alarms', { deviceId })}>
              <StatusBadge {...alarms} />
            </TextLink>
          )}
        </>
      }
      actions={[
        deviceId !== null && { label: 'Device', href: paths.device(deviceId) },
        { label: 'Impact', href: paths.impact({ nodeId: id }) },
        deviceId !== null && { label: 'Look up address', href: paths.lookUp({ deviceId }) },
        !!seedId && {
          label: 'Discover',
          role: 'administrator',
          href: paths.discovery({ deviceId: seedId }),
        },
        {
          label: 'Draw a trunk',
          role: 'operator',
          onClick: () =>
            openDialog(<DrawDialog topology={topology} fromNodeId={id} onDone={view.select} />),
        },
      ]}
    >
      <Facts
        facts={{
          Address: node.managementAddress,
          'Peer group': group && (
            <TextLink href={view.hrefOf(group.id)} title={group.name}>
              {shortNameOf(group)}
            </TextLink>
          ),
          Role: rolesOf(node) || undefined,
        }}
      />
      <Section title={countOf(trunks.length, 'trunk')}>
        <ul className={classes.rows}>
          {trunks.map(({ trunk, near, far }) => (
            <li key={`${trunk.id} ${near === trunk.from}`}>
              <TextLink href={view.hrefOf(trunk.id)}>
                {near.portName} to {placeOf(topology, far)}
              </TextLink>
              <StatusBadge plain {...OPER_STATUSES[trunk.state]} />
            </li>
          ))}
        </ul>
        {trunks.length === 0 && (
          <Text c="dimmed">
            Neither PNNI nor ILMI reports a neighbour. Its trunks can be drawn.
          </Text>
        )}
      </Section>
      {atmAddress && (
        <Section title="ATM address">
          <AtmAddress value={atmAddress} />
        </Section>
      )}
      {pnniNodeId && (
        <Section title="PNNI node ID">
          <Group gap={4} wrap="nowrap">
            <Text ff="monospace" size="xs">
              {formatNodeId(pnniNodeId)}
            </Text>
            <CopyButton value={formatNodeId(pnniNodeId)} label="Copy the node ID" />
          </Group>
        </Section>
      )}
    </Frame>
  );
}
