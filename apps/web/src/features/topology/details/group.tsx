import type { PeerGroup } from '@atm-console/contract';
import { Text } from '@mantine/core';
import { countOf } from '../../../components/ui/format';
import { TextLink } from '../../../components/ui/link';
import { shortNameOf } from '../../../components/map/regions';
import { Facts } from '../../../components/ui/panel';
import classes from '../topology.module.css';
import type { Shown } from '../use-view';
import { rolesOf } from '../words';
import { Frame, Section } from './frame';

export function GroupDetails({ topology, view, group }: Shown & { group: PeerGroup }) {
  const members = topology.nodes.filter(({ peerGroupId }) => peerGroupId === group.id);
  const children = topology.peerGroups.filter(({ parentId }) => parentId === group.id);
  const parent = topology.peerGroups.find(({ id }) => id === group.parentId);
  const canFold = view.mode === 'map' && view.regions.membersOf(group.id).length > 0;
  const linkTo = ({ id, name }: { id: string; name: string }) => (
    <TextLink href={view.hrefOf(id)}>{name}</TextLink>
  );

  return (
    <Frame
      kind="Peer group"
      title={shortNameOf(group)}
      onClose={() => view.select()}
      actions={[
        canFold && {
          label: view.collapsed.includes(group.id) ? 'Expand' : 'Collapse',
          onClick: () => view.toggle(group.id),
        },
      ]}
    >
      <Facts
        facts={{
          Prefix: group.name,
          Level: group.level,
          'Parent group': parent ? linkTo(parent) : null,
        }}
      />
      <Section title={countOf(members.length + children.length, 'member')}>
        <ul className={classes.rows}>
          {children.map((child) => (
            <li key={child.id}>{linkTo(child)}</li>
          ))}
          {members.map((node) => (
            <li key={node.id}>
              {linkTo(node)}
              <Text span size="xs" c="dimmed">
                {rolesOf(node)}
              </Text>
            </li>
          ))}
        </ul>
        {members.length + children.length === 0 && (
          <Text c="dimmed">
            Other groups see it only as one node. Add one of its switches to see inside.
          </Text>
        )}
      </Section>
    </Frame>
  );
}
