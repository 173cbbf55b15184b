import type { IdslCounts, IdslDirection, IdslLineDetail, IdslPeriod } from '@atm-console/contract';
import { SegmentedControl, Stack, Text } from '@mantine/core';
import { IconAlertTriangle, IconHome, IconRepeat, IconServer } from '@tabler/icons-react';
import { Fragment } from 'react';
import { formatNumber } from '../../../components/ui/format';
import { useUrlState } from '../../../components/ui/location';
import { optionsOf } from '../../../components/ui/options';
import { Panel } from '../../../components/ui/panel';
import { Notice, StatusBadge, type Tone } from '../../../components/ui/status';
import { DIAGNOSTICS, HEALTHS, nodeName, toTheMinute, TOWARDS } from '../words';
import classes from './loop.module.css';

interface LoopProps {
  line: IdslLineDetail;
}

export function LoopPanel({ line }: LoopProps) {
  const [{ loop }, updateUrl] = useUrlState();
  const period = loop === 'day' ? 'day' : 'hour';
  const chooser = (
    <SegmentedControl
      size="xs"
      aria-label="The errors to show on the loop"
      data={optionsOf({ hour: 'This hour', day: 'Today' })}
      value={period}
      onChange={(next) => void updateUrl({ loop: next })}
    />
  );
  return (
    <Panel title="Loop" actions={chooser}>
      <Loop line={line} period={period} />
    </Panel>
  );
}

/**
 * A node counts the errors in the signal that it receives. So a segment's errors towards the
 * network are those of the node at its left, and towards the customer those of the one at its right.
 *
 *     [node 0] ──── customer ───▶ [node 1]
 *              ◀─── network ─────
 */
export function Loop({ line, period }: LoopProps & { period: IdslPeriod }) {
  const { segments } = line;
  const nodes = line.nodes[period];
  const isPath = line.lineProfile?.mode !== 'segmented' && segments > 1;
  const stops = isPath ? [0, segments] : Array.from({ length: segments + 1 }, (_, node) => node);

  return (
    <Stack gap="sm">
      <Verdict line={line} isPath={isPath} />
      <div className={classes.loop} tabIndex={0} role="group" aria-label="The loop, node by node">
        {stops.map((node, position) => (
          <Fragment key={node}>
            {position > 0 && (
              <Segment
                line={line}
                name={isPath ? `${segments} segments, counted as one` : `Segment ${node}`}
                isSuspect={isPath || line.suspect?.segment === node}
                network={nodes[stops[position - 1] ?? 0]?.network}
                customer={nodes[node]?.customer}
              />
            )}
            <Node line={line} node={node} />
          </Fragment>
        ))}
      </div>
      {isPath && !line.suspect && (
        <Text c="dimmed">In path mode, errors are counted only at the two ends of the loop.</Text>
      )}
    </Stack>
  );
}

function toneOf({ stale, health, alarms }: IdslLineDetail): Tone {
  if (stale) return 'neutral';
  if (health === 'down') return 'bad';
  return alarms?.length ? 'serious' : 'warning';
}

function Verdict({ line, isPath }: LoopProps & { isPath: boolean }) {
  const { suspect, segments } = line;
  if (!suspect) return null;
  const { segment, direction, since, orEarlier } = suspect;
  const when = `since the hour from ${toTheMinute(since)}${orEarlier ? ' or earlier' : ''}`;
  const ends = segment && [segment - 1, segment].map((node) => nodeName(node, segments));
  return (
    <Notice tone={toneOf(line)}>
      <b>{ends ? `Segment ${segment} (${ends.join(' to ')})` : 'The loop'}</b> has had errors
      towards the {direction} {when}.
      {isPath && ' To see on which segment, give the line a profile with segmented monitoring.'}
    </Notice>
  );
}

function Node({ line, node }: LoopProps & { node: number }) {
  const farIcon = node === line.segments ? IconHome : IconRepeat;
  const Glyph = node === 0 ? IconServer : farIcon;
  const running = line.diagnosticNode === node ? line.diagnostics : [];
  return (
    <div className={classes.node}>
      <Glyph size={22} stroke={1.5} aria-hidden />
      <b>{nodeName(node, line.segments)}</b>
      <Text size="xs" c="dimmed">
        Node {node}
      </Text>
      {running.map((kind) => (
        <StatusBadge key={kind} {...HEALTHS.testing} label={DIAGNOSTICS[kind]} />
      ))}
    </div>
  );
}

interface SegmentProps extends LoopProps, Partial<IdslCounts> {
  name: string;
  isSuspect: boolean;
}

function Segment({ line, name, isSuspect, ...errors }: SegmentProps) {
  const bad = isSuspect ? line.suspect?.direction : undefined;
  return (
    <div
      className={classes.segment}
      role="group"
      aria-label={bad ? `${name}, where the errors arise` : name}
      data-tone={bad && toneOf(line)}
    >
      <div className={classes.name}>
        {bad && <IconAlertTriangle size={14} aria-hidden />}
        {name}
      </div>
      <Wire direction="customer" errors={errors.customer} isBad={bad === 'customer'} />
      <Wire direction="network" errors={errors.network} isBad={bad === 'network'} />
    </div>
  );
}

interface WireProps {
  direction: IdslDirection;
  errors?: IdslCounts[IdslDirection];
  isBad: boolean;
}

function Wire({ direction, errors, isBad }: WireProps) {
  const counts = (['es', 'ses', 'be'] as const).flatMap((count) => {
    const value = errors?.[count];
    return value ? [`${formatNumber(value)}\u00a0${count.toUpperCase()}`] : [];
  });
  return (
    <div className={classes.wire} data-direction={direction} data-bad={isBad || undefined}>
      <span>{TOWARDS[direction]}</span>
      <i />
      <span data-errors={counts.length > 0 || undefined}>
        {counts.join(', ') || 'None counted'}
      </span>
    </div>
  );
}
