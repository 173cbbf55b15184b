import { aalName } from '@atm-console/atm';
import type { Traffic } from '@atm-console/atm';
import type { Connection } from '@atm-console/contract';
import { Group, Text } from '@mantine/core';
import { IconArrowsCross, IconCloud, IconCpu, IconRoute, type Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { AtmAddress } from '../../components/network/atm-address';
import { TextLink } from '../../components/ui/link';
import { paths } from '../../components/ui/paths';
import { StatusBadge } from '../../components/ui/status';
import { TrafficSummary } from '../../components/network/traffic';
import classes from './circuit-picture.module.css';
import {
  CONNECTION_STATUSES,
  kindName,
  linkName,
  routeName,
  type AnyEnd,
} from '../../components/network/connection-words';

const HUB_ICONS: Record<Connection['kind'], Icon> = {
  'cross-connect': IconArrowsCross,
  pvc: IconRoute,
  'soft-pvc': IconCloud,
  terminated: IconCpu,
};

/** A connection, or as much of one as has been chosen. */
export interface Sketch extends Pick<Connection, 'kind' | 'level' | 'multipoint' | 'aal'> {
  from: AnyEnd;
  leaves: AnyEnd[];
  /** The switches between a PVC's ends, once its path is known. */
  between?: readonly string[];
  traffic?: Traffic | null;
  reverseTraffic?: Traffic | null;
  state?: Connection['state'];
  stale?: boolean;
}

interface CircuitPictureProps {
  circuit: Sketch;
  aliasOf: (end: AnyEnd) => string | undefined;
}

/** Draws a circuit across the page, or downwards in a narrow column. */
export function CircuitPicture({ circuit, aliasOf }: CircuitPictureProps) {
  const { kind, from, leaves, multipoint, aal, traffic, state, stale } = circuit;
  const Glyph = HUB_ICONS[kind];
  const toneOf = (shown: Sketch['state']) =>
    shown && !stale ? CONNECTION_STATUSES[shown].tone : 'neutral';

  return (
    <figure className={classes.picture} aria-label="The circuit">
      <div
        className={classes.circuit}
        data-tone={toneOf(state)}
        data-flowing={state === 'up' && !stale}
      >
        <EndBox
          role={multipoint ? 'Root' : 'From'}
          end={from}
          alias={aliasOf(from)}
          linked={!!state}
        />
        <div className={classes.wire} />
        <div className={classes.hub}>
          <Glyph size={22} stroke={1.5} aria-hidden />
          <div>
            <Text fw={500}>{kindName(circuit)}</Text>
            <Text size="xs" c="dimmed">
              {aal && kind !== 'pvc' ? aalName(aal) : whereOf(circuit)}
            </Text>
          </div>
        </div>
        {leaves.length > 0 && (
          <>
            <div className={classes.wire} />
            <ul className={classes.leaves}>
              {leaves.map((leaf, position) => (
                <li key={position} data-tone={toneOf(leaf.state)}>
                  <EndBox
                    role={multipoint ? `Leaf ${position + 1}` : 'To'}
                    end={leaf}
                    alias={aliasOf(leaf)}
                    linked={!!state}
                    status={
                      multipoint &&
                      leaf.state && (
                        <StatusBadge plain {...CONNECTION_STATUSES[leaf.state]} stale={stale} />
                      )
                    }
                  />
                </li>
              ))}
            </ul>
          </>
        )}
      </div>
      {traffic && (
        <figcaption>
          <TrafficSummary
            traffic={traffic}
            reverse={circuit.reverseTraffic}
            directions={['Forward', 'Backward']}
          />
        </figcaption>
      )}
    </figure>
  );
}

function whereOf({ kind, from, between }: Sketch): string | undefined {
  if (kind === 'pvc') return between ? routeName(between) : 'switch by switch';
  return kind === 'soft-pvc' ? 'routed by the network' : from.deviceName;
}

interface EndBoxProps {
  role: string;
  end: AnyEnd;
  alias: string | undefined;
  /** Whether the device's name leads to its ports. */
  linked: boolean;
  status?: ReactNode;
}

function EndBox({ role, end, alias, linked, status }: EndBoxProps) {
  const { deviceId, deviceName, portName, atmAddress } = end;
  const isChosen = Boolean(portName ?? atmAddress);
  return (
    <div className={classes.end} data-chosen={isChosen}>
      <Group justify="space-between" gap="xs" fz="xs" c="dimmed">
        <span>
          {role}
          {(deviceName ?? atmAddress) && ' · '}
          {linked && deviceId ? (
            <TextLink href={paths.device(deviceId, 'ports')} underline="always">
              {deviceName}
            </TextLink>
          ) : (
            (deviceName ?? (atmAddress && 'an ATM address'))
          )}
        </span>
        {status}
      </Group>
      <Text size="md" fw={isChosen ? 600 : undefined} c={isChosen ? undefined : 'dimmed'}>
        {isChosen ? linkName(end) : 'Not chosen yet'}
      </Text>
      {alias && <Text size="xs">{alias}</Text>}
      {atmAddress && <AtmAddress value={atmAddress} />}
    </div>
  );
}
