import type { Row, ValuesOf } from '@atm-console/mib';
import { Group } from '@mantine/core';
import { MibPanel } from '../../components/mib/mib-panel';
import { useMibRows } from '../../components/mib/use-mib';
import { StatusBadge, type Status } from '../../components/ui/status';
import {
  categoriesText,
  groupColumn,
  metricColumn,
  metricText,
  nodeColumn,
  portColumn,
} from './cells';
import { nodeName, type NodeScope } from './scope';

type MapNode = Row<ValuesOf<'pnniMapNodeTable'>>;
type MapLink = Row<ValuesOf<'pnniMapTable'>>;
type Metrics = Row<ValuesOf<'pnniMetricsTable'>>;

const MARKS = [
  ['pnniMapNodeIAmLeader', { tone: 'info', label: 'Leader' }],
  ['pnniMapNodeRestrictedTransit', { tone: 'neutral', label: 'No transit' }],
  ['pnniMapNodeDatabaseOverload', { tone: 'serious', label: 'Overloaded' }],
] as const;

const marksOf = ({ values }: MapNode): Status[] =>
  MARKS.flatMap(([column, status]) => (values[column] === 'true' ? status : []));

export function MapSection({ scope }: { scope: NodeScope }) {
  const { device, node, panel, known } = scope;
  const isOwn = ({ values }: MapLink | Metrics) => values.pnniNodeIndex === node.pnniNodeIndex;
  const links = useMibRows(device.id, 'pnniMapTable').data?.items.filter(isOwn) ?? [];
  const metrics = useMibRows(device.id, 'pnniMetricsTable').data?.items.filter(isOwn) ?? [];

  /** The least and the most over the service categories, where they differ. */
  function spanOf({ values: link }: MapLink, metric: 'pnniMetricsAdminWeight' | 'pnniMetrics2') {
    const texts = metrics
      .filter(
        ({ values }) =>
          values.pnniMetricsTag === link.pnniMapMetricsTag &&
          values.pnniMetricsDirection === 'outgoing',
      )
      .map(({ values }) => values[metric] ?? Number.NaN)
      .sort((a, b) => a - b)
      .filter(Number.isFinite)
      .map(metricText)
      .filter(Boolean);
    return [...new Set([texts[0], texts.at(-1)])].join(' to ');
  }

  function subjectOf({ values: { pnniMetricsTag: tag } }: Metrics): string {
    const link = links.find(({ values }) => values.pnniMapMetricsTag === tag)?.values;
    if (!link) return `Tag ${tag}`;
    return `${nodeName(known, link.pnniMapOriginatingNodeId)} → ${nodeName(known, link.pnniMapRemoteNodeId)}`;
  }

  return (
    <>
      <MibPanel
        {...panel}
        table="pnniMapNodeTable"
        title="Nodes in the map"
        description="The node sees every member of its own peer group, and each other group as one node."
        columns={[
          nodeColumn(scope, 'pnniMapNodeId', 'Node'),
          groupColumn('pnniMapNodePeerGroupId', 'Peer group'),
          {
            header: 'Marks',
            value: (row) =>
              marksOf(row)
                .map(({ label }) => label)
                .join(', '),
            cell: (row, { stale }) => (
              <Group gap={4} wrap="nowrap">
                {marksOf(row).map((status) => (
                  <StatusBadge key={status.label} {...status} stale={stale} />
                ))}
              </Group>
            ),
          },
          { name: 'pnniMapNodeLeadershipPriority', header: 'Priority' },
          nodeColumn(scope, 'pnniMapNodePreferredPgl', 'Votes for'),
        ]}
      />
      <MibPanel
        {...panel}
        table="pnniMapTable"
        title="Links in the map"
        description="Each direction of a trunk is advertised by the node that it leaves."
        columns={[
          nodeColumn(scope, 'pnniMapOriginatingNodeId', 'From'),
          portColumn(scope, 'pnniMapOriginatingPortId', 'Port', 'pnniMapOriginatingNodeId'),
          nodeColumn(scope, 'pnniMapRemoteNodeId', 'To'),
          { name: 'pnniMapType', header: 'Kind' },
          {
            header: 'Weight',
            numeric: true,
            value: (link) => spanOf(link, 'pnniMetricsAdminWeight'),
          },
          {
            header: 'Free (cells/s)',
            numeric: true,
            value: (link) => spanOf(link, 'pnniMetrics2'),
          },
        ]}
      />
      <MibPanel
        {...panel}
        table="pnniMetricsTable"
        title="Metrics"
        noun="set of metrics"
        description="What each link or static route offers, by service category. Rates are in cells a second."
        columns={[
          { name: 'pnniMetricsTag', header: 'For', numeric: false, value: subjectOf },
          { name: 'pnniMetricsDirection', header: 'Direction' },
          {
            name: 'pnniMetricsClasses',
            header: 'Categories',
            numeric: false,
            value: ({ values }) => categoriesText(values.pnniMetricsClasses),
          },
          metricColumn('pnniMetricsAdminWeight', 'Weight'),
          metricColumn('pnniMetrics1', 'Maximum'),
          metricColumn('pnniMetrics2', 'Free'),
          metricColumn('pnniMetrics3', 'Delay (µs)'),
        ]}
      />
    </>
  );
}
