import type { Topology } from '@atm-console/contract';
import type { ReactNode } from 'react';
import { GLYPHS, type Glyph } from '../../components/map/glyphs';
import { DASHES, LOAD_BANDS, type ColourBy } from '../../components/map/looks';
import type { Tone } from '../../components/ui/status';
import classes from './topology.module.css';

/** Rare things are explained only while the map has them. */
export function Legend({ topology, colourBy }: { topology: Topology; colourBy: ColourBy }) {
  const { nodes, links, logicalLinks } = topology;
  const entries: (readonly [string, ReactNode] | false)[] = [
    ...(colourBy === 'load'
      ? LOAD_BANDS.toReversed().map(({ label, tone }) => [label, line(tone)] as const)
      : [['Up', line('good')] as const]),
    colourBy === 'load' && ['Load not known', line('neutral')],
    ['Down', line('bad', DASHES.down)],
    ['Unknown', line('neutral', DASHES.unknown)],
    links.some(({ sources }) => sources.includes('drawn')) && [
      'Drawn',
      line('neutral', DASHES.drawn),
    ],
    links.some(({ kind }) => kind === 'tunnel') && ['Tunnel', <b key="tunnel">VP</b>],
    logicalLinks.length > 0 && ['Uplink', line('neutral', [], 5)],
    ['Leader', glyph('leader')],
    ['Border node', glyph('border')],
    ['Not managed', glyph('unmanaged')],
    nodes.some(({ stale }) => stale) && ['No fresh data', glyph('silent')],
    [
      'Alarms',
      <span key="alarms" className={classes.count} aria-hidden>
        2
      </span>,
    ],
  ];

  return (
    <ul className={classes.legend} aria-label="Legend">
      {entries
        .filter((entry) => entry !== false)
        .map(([label, sample]) => (
          <li key={label}>
            {sample}
            {label}
          </li>
        ))}
    </ul>
  );
}

function line(tone: Tone, dashes: readonly number[] = [], width = 2) {
  return (
    <svg width={20} height={8} data-tone={tone} aria-hidden>
      <path
        d="M0 4h20"
        stroke="var(--tone-solid)"
        strokeWidth={width}
        strokeDasharray={dashes.join()}
      />
    </svg>
  );
}

function glyph(name: Glyph) {
  return (
    <svg className={classes.glyph} width={16} height={16} data-glyph={name} aria-hidden>
      <path d={GLYPHS[name]} />
    </svg>
  );
}
