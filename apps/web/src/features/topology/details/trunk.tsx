import {
  CATEGORY_NAMES,
  formatBitRate,
  formatCellRate,
  SERVICE_CATEGORIES,
} from '@atm-console/atm';
import type { Trunk, TrunkEnd } from '@atm-console/contract';
import { Text } from '@mantine/core';
import { api } from '../../../api';
import type { Actions } from '../../../components/ui/action-menu';
import { ConfirmDialog } from '../../../components/ui/confirm-dialog';
import { openDialog } from '../../../components/ui/dialog';
import { formatNumber } from '../../../components/ui/format';
import { HELLO_STATES } from '../../../components/network/hello-state';
import { TextLink } from '../../../components/ui/link';
import { Facts } from '../../../components/ui/panel';
import { paths } from '../../../components/ui/paths';
import { Notice, OPER_STATUSES, StatusBadge } from '../../../components/ui/status';
import { RelativeTime } from '../../../components/ui/time';
import { DrawDialog } from '../draw-dialog';
import { loadStatus } from '../overlay';
import classes from '../topology.module.css';
import type { Shown } from '../use-view';
import { kindOf, nameOf, sourcesOf, titleOf } from '../words';
import { Frame, Section } from './frame';

type TrunkProps = Shown & { trunk: Trunk };

export function TrunkDetails(props: TrunkProps) {
  const { topology, overlay, view, trunk } = props;
  const { from, to, state, reason, note } = trunk;
  const load = loadStatus(overlay, trunk);
  const speed = from.speed ?? to.speed;

  return (
    <Frame
      kind="Trunk"
      title={titleOf(topology, trunk)}
      onClose={() => view.select()}
      badges={
        <>
          <StatusBadge {...OPER_STATUSES[state]} />
          {load && <StatusBadge {...load} label={`${load.label} reserved`} />}
        </>
      }
      actions={actionsOf(props)}
    >
      {reason && (
        <Notice tone={state === 'down' ? 'serious' : 'neutral'}>
          {reason} First seen <RelativeTime value={trunk.since} />.
        </Notice>
      )}
      <Facts
        facts={{
          Kind: [kindOf(trunk), speed && formatBitRate(speed)].filter(Boolean).join(', '),
          [trunk.vanished ? 'Last known from' : 'Known from']: sourcesOf(trunk),
          Note: note || undefined,
        }}
      />
      <EndSection {...props} end={from} />
      <EndSection {...props} end={to} />
    </Frame>
  );
}

function actionsOf({ topology, view, trunk }: TrunkProps): Actions {
  const params = { id: trunk.id };
  const isDrawn = trunk.sources.includes('drawn');
  const confirm = (verb: string, effect: string, onConfirm: () => Promise<unknown>) => () =>
    openDialog(
      <ConfirmDialog
        title={`${verb} ${titleOf(topology, trunk)}`}
        confirmLabel={verb}
        onConfirm={onConfirm}
      >
        {effect}
      </ConfirmDialog>,
    );

  return [
    { label: 'Impact', href: paths.impact({ trunkId: trunk.id }) },
    isDrawn && {
      label: 'Edit',
      role: 'operator',
      onClick: () =>
        openDialog(<DrawDialog topology={topology} trunk={trunk} onDone={view.select} />),
    },
    isDrawn && {
      label: 'Delete',
      role: 'operator',
      danger: true,
      onClick: confirm(
        'Delete',
        'Circuits are then no longer followed or routed over it, unless a device reports it. The devices are not touched.',
        () => api('DELETE /topology/trunks/{id}', { params }),
      ),
    },
    !isDrawn &&
      trunk.state === 'down' && {
        label: 'Dismiss',
        role: 'operator',
        onClick: confirm(
          'Dismiss',
          'It leaves the map, and returns if it ever comes up again.',
          () => api('POST /topology/trunks/{id}/dismiss', { params }),
        ),
      },
  ];
}

function EndSection({ topology, view, trunk, end }: TrunkProps & { end: TrunkEnd }) {
  const { nodeId, deviceId, portName, helloState, tunnel } = end;
  const stale = topology.nodes.find(({ id }) => id === nodeId)?.stale;
  const port = deviceId ? (
    <TextLink href={paths.device(deviceId, 'ports', { q: portName })}>{portName}</TextLink>
  ) : (
    portName
  );

  return (
    <Section
      title={
        <span className={classes.end}>
          <span>
            <TextLink href={view.hrefOf(nodeId)}>{nameOf(topology, end)}</TextLink>{' '}
            <Text span fw={400}>
              {port}
            </Text>
          </span>
          {helloState && (
            <StatusBadge
              plain
              stale={stale}
              tone="neutral"
              label={helloState}
              {...HELLO_STATES[helloState]}
            />
          )}
        </span>
      }
    >
      {tunnel && (
        <Text c="dimmed" mb={4}>
          In VP {tunnel.vpi} on {tunnel.portName}
        </Text>
      )}
      {trunk.sources.includes('pnni') && (
        <MetricsTable end={end} name={nameOf(topology, end)} isCurrent={trunk.state === 'up'} />
      )}
    </Section>
  );
}

function MetricsTable({
  end,
  name,
  isCurrent,
}: {
  end: TrunkEnd;
  name: string;
  isCurrent: boolean;
}) {
  const rows = SERVICE_CATEGORIES.flatMap((category) => {
    const metrics = end.metrics[category];
    return metrics ? { category, ...metrics } : [];
  });
  if (rows.length === 0) return <Text c="dimmed">No PNNI metrics are known for this end.</Text>;

  const rate = (cells: number | null) => (
    <td title={cells === null ? undefined : formatCellRate(cells)}>
      {cells === null ? '–' : formatNumber(cells)}
    </td>
  );
  return (
    <table className={classes.metrics} aria-label={`Cells that leave ${name}`}>
      <thead>
        <tr>
          <th>{isCurrent ? 'Outgoing' : 'Last known'}</th>
          <th title="Administrative weight">Weight</th>
          <th>Max. cells/s</th>
          <th>Available</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ category, weight, maxCellRate, availableCellRate }) => (
          <tr key={category}>
            <th scope="row">{CATEGORY_NAMES[category]}</th>
            <td>{weight === null ? '–' : formatNumber(weight)}</td>
            {rate(maxCellRate)}
            {rate(availableCellRate)}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
