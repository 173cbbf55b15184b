import type { RefusedSender, TrapCounts, TrapReceiver } from '@atm-console/contract';
import { Code, Group, Table, Text, Title } from '@mantine/core';
import { useApi } from '../../api';
import { CopyButton } from '../../components/ui/copy-button';
import { Dialog, DialogButtons } from '../../components/ui/dialog';
import { formatNumber } from '../../components/ui/format';
import { Facts } from '../../components/ui/panel';
import { Loaded } from '../../components/ui/states';
import { RelativeTime, Time } from '../../components/ui/time';

const FATES: [count: keyof TrapCounts, fate: string][] = [
  ['stored', 'Logged'],
  ['unknownSender', 'Refused: no device has the sender’s address'],
  ['wrongCredentials', 'Refused: wrong community, user or key'],
  ['untimely', 'Refused: SNMPv3 from outside the time window'],
  ['malformed', 'Damaged, or not a trap'],
  ['shed', 'Shed: they came faster than they could be stored'],
  ['overflowed', 'Dropped by the system: its buffer was full'],
  ['failed', 'Not logged: the store failed'],
];

const REASONS: Record<RefusedSender['reason'], string> = {
  'unknown-sender': 'Unknown sender',
  'wrong-credentials': 'Wrong community',
};

export function ReceiverDialog() {
  const query = useApi('GET /traps/receiver');
  return (
    <Dialog title="Trap receiver" size="xl">
      <Loaded query={query}>{(receiver) => <Receiver {...receiver} />}</Loaded>
      <DialogButtons cancelLabel="Close" />
    </Dialog>
  );
}

function Receiver({ host, port, engineId, startedAt, counts, refused }: TrapReceiver) {
  const fates = FATES.filter(([name]) => name === 'stored' || counts[name] > 0);
  return (
    <>
      <Facts
        facts={{
          'Listens on': `${host}, UDP port ${port}`,
          'SNMPv3 engine ID': (
            <Group gap={4}>
              <Code>{engineId}</Code>
              <CopyButton value={engineId} label="Copy the engine ID" />
            </Group>
          ),
          'Counting since': <Time value={startedAt} />,
        }}
      />
      <Table aria-label="What became of the traps">
        <Table.Tbody>
          {fates.map(([name, fate]) => (
            <Table.Tr key={name}>
              <Table.Td>{fate}</Table.Td>
              <Table.Td ta="right">{formatNumber(counts[name])}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      {refused.length > 0 && <RefusedSenders senders={refused} />}
    </>
  );
}

function RefusedSenders({ senders }: { senders: RefusedSender[] }) {
  return (
    <div>
      <Title order={3}>Refused senders</Title>
      <Text c="dimmed" mb="xs">
        Add the device by the address that it sends from, and have it use the community that it is
        polled with.
      </Text>
      <Table aria-label="Refused senders">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Address</Table.Th>
            <Table.Th>Reason</Table.Th>
            <Table.Th>Last trap</Table.Th>
            <Table.Th>When</Table.Th>
            <Table.Th ta="right">Traps</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {senders.map(({ address, reason, lastTrap, lastAt, count }) => (
            <Table.Tr key={address + reason}>
              <Table.Td>{address}</Table.Td>
              <Table.Td>{REASONS[reason]}</Table.Td>
              <Table.Td style={{ overflowWrap: 'anywhere' }}>{lastTrap}</Table.Td>
              <Table.Td>
                <RelativeTime value={lastAt} />
              </Table.Td>
              <Table.Td ta="right">{formatNumber(count)}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}
