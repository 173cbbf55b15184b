import { formatIdentifier } from '@atm-console/atm';
import type { TraceNode, TracePath, TraceSpot, TraceTrunk } from '@atm-console/contract';
import { Text } from '@mantine/core';
import { IconArrowNarrowRight } from '@tabler/icons-react';
import { TextLink } from '../../components/ui/link';
import { paths } from '../../components/ui/paths';
import { OPER_STATUSES, StatusBadge, type Status } from '../../components/ui/status';
import classes from './hops.module.css';

const JOINTS: Record<TraceNode['joint'], string> = {
  'cross-connect': 'Cross-connect',
  call: 'Switched call',
  terminated: 'Ends here',
  'tunnel-end': 'The tunnel’s channels start here',
  hidden: 'Its agent does not show the join',
  unmanaged: 'Not managed',
  missing: 'No such link',
  unused: 'Joined to nothing',
  loop: 'Loop',
};

const BROKEN: Status = { tone: 'bad', label: 'Broken here' };
const PREDICTED: Status = { ...OPER_STATUSES.unknown, label: 'Predicted' };

type Step = TracePath['steps'][number];

function statusOf(step: Step, isBroken: boolean): Status {
  if (isBroken) return BROKEN;
  return step.basis === 'predicted' && step.state !== 'down'
    ? PREDICTED
    : OPER_STATUSES[step.state];
}

/** A path as stations on a line, from top to bottom. */
export function Hops({ path, except }: { path: TracePath; except?: string }) {
  return (
    <ol className={classes.hops} aria-label="Hops">
      {path.steps.map((step, at) => {
        const isBroken = at === path.brokenAt;
        const status = statusOf(step, isBroken);
        const stale = step.type === 'node' && step.stale;
        return (
          <li
            key={at}
            className={classes[step.type]}
            data-tone={stale ? 'neutral' : status.tone}
            data-basis={step.basis}
            data-broken={isBroken || undefined}
          >
            <span className={classes.rail} />
            {step.type === 'node' ? <Node node={step} except={except} /> : <Trunk trunk={step} />}
            <span className={classes.status}>
              <StatusBadge {...status} stale={stale} plain={step.type === 'trunk' && !isBroken} />
            </span>
          </li>
        );
      })}
    </ol>
  );
}

function Node({ node, except }: { node: TraceNode; except?: string }) {
  const { deviceId, name, joint, inTunnel, connection, entry, exit } = node;
  return (
    <>
      <div>
        <b>{deviceId ? <TextLink href={paths.device(deviceId)}>{name}</TextLink> : name}</b>
        <Text size="xs" c="dimmed">
          {inTunnel ? 'Inside a VP tunnel' : JOINTS[joint]}
          {connection && connection.id !== except && (
            <>
              {' · '}
              <TextLink href={paths.connection(connection.id)} underline="always">
                {connection.name || 'Connection'}
              </TextLink>
            </>
          )}
        </Text>
      </div>
      <Spot spot={entry} node={node} role="In" />
      <span>{entry && exit && <IconArrowNarrowRight size={18} stroke={1.5} aria-hidden />}</span>
      <Spot spot={exit} node={node} role="Out" />
    </>
  );
}

function Spot({ spot, node, role }: { spot: TraceSpot | null; node: TraceNode; role: string }) {
  if (!spot) return <span />;
  const { portName, portAlias, vpi, vci, state } = spot;
  return (
    <div className={classes.spot}>
      <Text span c="dimmed">
        {role}{' '}
      </Text>
      {portName} {vpi !== undefined && <b>{formatIdentifier({ vpi, vci })}</b>}{' '}
      {state === 'down' && <StatusBadge plain {...OPER_STATUSES.down} stale={node.stale} />}
      <Text size="xs" c="dimmed" truncate>
        {portAlias}
      </Text>
    </div>
  );
}

function Trunk({ trunk }: { trunk: TraceTrunk }) {
  return (
    <Text className={classes.span} size="xs" c="dimmed">
      <TextLink href={paths.topology({ trunk: trunk.trunkId })} underline="always" c="dimmed">
        Trunk
      </TextLink>{' '}
      {trunk.problem}
    </Text>
  );
}
