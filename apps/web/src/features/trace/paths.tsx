import type { Trace, TraceNode, TracePath } from '@atm-console/contract';
import { SegmentedControl, Stack } from '@mantine/core';
import { useState } from 'react';
import { countOf } from '../../components/ui/format';
import { Notice } from '../../components/ui/status';
import { Hops } from './hops';

export function nodesOf({ steps }: TracePath): TraceNode[] {
  return steps.filter((step) => step.type === 'node');
}

interface PathsProps {
  trace: Trace;
  /** The connection whose page this is, which needs no link. */
  except?: string;
}

/** One branch at a time, a broken one first. */
export function Paths({ trace: { paths, truncated }, except }: PathsProps) {
  const [chosen, choose] = useState<number>();
  const position =
    chosen ??
    Math.max(
      0,
      paths.findIndex(({ brokenAt }) => brokenAt !== null),
    );
  const path = paths[position] ?? paths[0];
  if (!path) return null;

  return (
    <Stack gap="sm">
      {truncated && <Notice tone="warning">It has more branches than a trace can follow.</Notice>}
      {paths.length > 1 && (
        <SegmentedControl
          size="xs"
          w="fit-content"
          maw="100%"
          style={{ overflowX: 'auto' }}
          aria-label="Branch"
          value={String(position)}
          onChange={(value) => choose(Number(value))}
          data={paths.map((one, at) => ({ value: String(at), label: branchName(one) }))}
        />
      )}
      <Verdict path={path} />
      <Hops path={path} except={except} />
    </Stack>
  );
}

function branchName(path: TracePath): string {
  const last = nodesOf(path).at(-1);
  const broken = path.brokenAt === null ? '' : ' (broken)';
  return `To ${last?.name} ${last?.exit?.portName ?? ''}`.trim() + broken;
}

function Verdict({ path }: { path: TracePath }) {
  const { steps, brokenAt, complete } = path;
  const nodes = nodesOf(path);
  const stale = nodes.filter((node) => node.stale).map(({ name }) => name);
  const doubts = [
    stale.length > 0 &&
      `${stale.join(' and ')} could not be read lately, so this may have changed.`,
    steps.some(({ basis }) => basis === 'predicted') &&
      'The dashed part is predicted from the trunks’ weights: no switch shows the call there.',
    !complete && 'It goes on where the console cannot follow it.',
  ].filter(Boolean);

  const broken = brokenAt === null ? undefined : steps[brokenAt];
  if (broken && brokenAt !== null) {
    const nameAt = (at: number) => nodes[at / 2]?.name;
    const where =
      broken.type === 'node'
        ? `at ${broken.name}`
        : `between ${nameAt(brokenAt - 1)} and ${nameAt(brokenAt + 1)}`;
    return (
      <Notice tone="bad" title={`Broken ${where}`}>
        {[broken.problem, ...doubts].join(' ')}
      </Notice>
    );
  }
  const isSure = doubts.length === 0 && nodes.every((node) => node.state === 'up');
  const extent = countOf(nodes.length, 'device');
  return isSure ? (
    <Notice tone="good">Up from end to end, as observed on {extent}.</Notice>
  ) : (
    <Notice tone={stale.length > 0 ? 'warning' : 'info'}>
      {['No fault is seen.', ...doubts].join(' ')}
    </Notice>
  );
}
