import { formatIdentifier } from '@atm-console/atm';
import type { Trace, TracePath, TraceSpot } from '@atm-console/contract';

type Step = TracePath['steps'][number];

function spotInWords({ portName, vpi, vci }: TraceSpot): string {
  return vpi === undefined ? portName : `${portName} ${formatIdentifier({ vpi, vci })}`;
}

function stepInWords(step: Step): string {
  const doubts = [
    step.basis === 'predicted' && 'predicted',
    step.type === 'node' && step.stale && 'stale',
  ];
  const state = [step.state, ...doubts, step.problem].filter(Boolean).join(', ');
  if (step.type === 'trunk') return `  trunk: ${state}`;
  const spots = [step.entry, step.exit].flatMap((spot) => (spot ? spotInWords(spot) : []));
  return `${step.name} ${spots.join(' to ')}: ${state}`;
}

/** A trace as plain text, for a ticket. */
export function reportOf({ paths, truncated }: Trace, readAt: string): string {
  const branches = paths.map(({ steps, complete }) =>
    [...steps.map(stepInWords), ...(complete ? [] : ['It cannot be followed further.'])].join('\n'),
  );
  const rest = truncated ? ['It has more branches than a trace can follow.'] : [];
  return [`Read from the devices at ${readAt}`, ...branches, ...rest].join('\n\n');
}
