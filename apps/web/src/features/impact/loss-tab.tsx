import type { Impact, Outcome, Topology, TrunkEnd } from '@atm-console/contract';
import { Button, Group, Select } from '@mantine/core';
import { IconBolt, IconRoute, IconTool } from '@tabler/icons-react';
import { useApi, useCan } from '../../api';
import { openDialog } from '../../components/ui/dialog';
import { countOf } from '../../components/ui/format';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { TextLink } from '../../components/ui/link';
import { useUrlState } from '../../components/ui/location';
import { Sections } from '../../components/mib/sections';
import { optionsOf } from '../../components/ui/options';
import { Figure } from '../../components/ui/panel';
import { paths, withSearch } from '../../components/ui/paths';
import { RerouteDialog } from '../../components/network/reroute-dialog';
import { Empty, Loaded } from '../../components/ui/states';
import { Notice, StatusBadge, type Status } from '../../components/ui/status';
import { WindowDialog } from '../../components/network/window-dialog';
import { connectionColumns } from './connection-columns';
import { ScheduledWork } from './scheduled-work';

type Subject = { trunkId?: string; nodeId?: string };

const OUTCOMES: Record<Outcome, Status> = {
  stranded: { tone: 'bad', label: 'Stranded' },
  movable: { tone: 'warning', label: 'Can be moved' },
  reroutes: { tone: 'good', label: 'Reroutes itself' },
};

const columns: Columns<'GET /impact/connections'> = [
  ...connectionColumns,
  {
    header: 'Outcome',
    value: ({ outcome }) => OUTCOMES[outcome].label,
    cell: ({ outcome }) => <StatusBadge {...OUTCOMES[outcome]} />,
  },
  {
    header: 'Why',
    wrap: true,
    value: ({ reason, predicted }) =>
      predicted ? `${reason} Its present path is predicted.` : reason,
  },
];

const customerColumns: Columns<'GET /impact/customers'> = [
  { header: 'Customer', value: ({ customer }) => customer || 'No customer recorded' },
  { header: OUTCOMES.stranded.label, numeric: true, value: ({ stranded }) => stranded },
  { header: OUTCOMES.movable.label, numeric: true, value: ({ movable }) => movable },
  { header: OUTCOMES.reroutes.label, numeric: true, value: ({ reroutes }) => reroutes },
];

const NOTHING = {
  title: 'Nothing runs over it',
  description: 'No connection that the console knows of.',
};

function choicesOf({ nodes, links }: Topology) {
  const names = new Map(nodes.map(({ id, name }) => [id, name]));
  const endName = ({ nodeId, portName }: TrunkEnd) => `${names.get(nodeId)} ${portName}`;
  const trunks = links.map(({ id, from, to }) => ({
    value: `trunkId=${id}`,
    label: `${endName(from)} – ${endName(to)}`,
  }));
  const devices = nodes.map(({ id, name }) => ({ value: `nodeId=${id}`, label: name }));
  return Object.entries({ Trunks: trunks, Devices: devices }).map(([group, items]) => ({
    group,
    items: items.sort((a, b) => a.label.localeCompare(b.label)),
  }));
}

export function LossTab() {
  const [{ trunkId, nodeId }, updateUrl] = useUrlState();
  const subject = { trunkId, nodeId };
  const chosen = (trunkId && `trunkId=${trunkId}`) ?? (nodeId && `nodeId=${nodeId}`) ?? null;
  const topology = useApi('GET /topology').data;
  const read = useApi('GET /impact', { query: subject }, { enabled: chosen !== null });

  function choose(value: string | null) {
    const [name = '', ...id] = value?.split('=') ?? [];
    void updateUrl({ trunkId: '', nodeId: '', page: '', outcome: '', [name]: id.join('=') });
  }

  return (
    <>
      <Group align="end" gap="xs">
        <Select
          label="Trunk or device"
          placeholder="Choose one"
          w={440}
          searchable
          limit={200}
          allowDeselect={false}
          data={topology ? choicesOf(topology) : []}
          value={chosen}
          onChange={choose}
        />
        {chosen && read.data && <Preparations subject={subject} impact={read.data} />}
      </Group>
      {chosen ? (
        <Loaded query={read}>{(impact) => <Report subject={subject} impact={impact} />}</Loaded>
      ) : (
        <Empty
          icon={IconBolt}
          title="What would happen if it went down?"
          description="Choose a trunk or a device to see who is on it, and what can go another way."
          action={<TextLink href={paths.topology()}>Or pick one on the map</TextLink>}
        />
      )}
    </>
  );
}

function Preparations({ subject, impact }: { subject: Subject; impact: Impact }) {
  const { movableIds, ports, name } = impact;
  if (!useCan('operator')) return null;
  return (
    <Group gap="xs" ml="auto">
      {ports.length > 0 && (
        <Button
          variant="default"
          leftSection={<IconTool size={16} />}
          onClick={() => openDialog(<WindowDialog name={`Work on ${name}`} targets={ports} />)}
        >
          Schedule maintenance
        </Button>
      )}
      {movableIds.length > 0 && (
        <Button
          leftSection={<IconRoute size={16} />}
          onClick={() => openDialog(<RerouteDialog connectionIds={movableIds} avoid={subject} />)}
        >
          Move {countOf(movableIds.length, 'PVC')}
        </Button>
      )}
    </Group>
  );
}

function Report({ subject, impact }: { subject: Subject; impact: Impact }) {
  const { total, staleDevices } = impact;
  return (
    <>
      {staleDevices.length > 0 && (
        <Notice tone="warning">
          <b>Stale:</b> {staleDevices.join(', ')} could not be read lately, so this may have
          changed.
        </Notice>
      )}
      <ScheduledWork ports={impact.ports} />
      <Group gap="xs">
        {Object.entries(OUTCOMES).map(([outcome, { label, tone }]) => (
          <Figure
            key={outcome}
            label={label}
            tone={tone}
            value={total[outcome as Outcome]}
            href={withSearch(paths.impact(), { ...subject, outcome })}
          />
        ))}
      </Group>
      <Sections
        label="the report"
        sections={[
          {
            id: 'connections',
            label: 'Connections',
            content: (
              <DataGrid
                label="affected connections"
                route="GET /impact/connections"
                query={subject}
                columns={columns}
                filters={[{ name: 'outcome', label: 'Outcome', options: optionsOf(OUTCOMES) }]}
                rowKey={({ connection }) => connection.id}
                rowHref={({ connection }) => paths.connection(connection.id)}
                empty={NOTHING}
              />
            ),
          },
          {
            id: 'customers',
            label: 'Customers',
            content: (
              <DataGrid
                label="affected customers"
                route="GET /impact/customers"
                query={subject}
                urlPrefix="customers"
                columns={customerColumns}
                rowKey={({ customer }) => customer}
                empty={NOTHING}
              />
            ),
          },
        ]}
      />
    </>
  );
}
