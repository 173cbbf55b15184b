import { TERM_NAMES } from '@atm-console/contract';
import type { IlmiEnd, IlmiPort, Setting, TermConflict } from '@atm-console/contract';
import { Text } from '@mantine/core';
import { TextLink } from '../../components/ui/link';
import { Facts } from '../../components/ui/panel';
import { paths } from '../../components/ui/paths';
import { OPER_STATUSES, type Status } from '../../components/ui/status';

export const PORT_STATES: Record<IlmiPort['state'], Status> = {
  ...OPER_STATUSES,
  disabled: { tone: 'neutral', label: 'Disabled' },
  loopback: { tone: 'warning', label: 'Looped back' },
};

export const portHref = (deviceId: string, index: number) =>
  paths.device(deviceId, 'ilmi', { port: index });

export const nameOfEnd = ({ deviceName, portName }: IlmiEnd) => `${deviceName} ${portName}`.trim();

export const termsIn = (conflicts: readonly TermConflict[]) =>
  conflicts.map(({ term }) => TERM_NAMES[term]).join(', ');

/** One end of a trunk, as a link to the page that says most about it. */
export function EndLink({ end }: { end: IlmiEnd }) {
  const { deviceId, ilmiIndex, portName } = end;
  const name = nameOfEnd(end) + (end.stale ? ' (stale)' : '');
  if (deviceId === null) return name;
  const href =
    ilmiIndex === null
      ? paths.device(deviceId, 'ports', { q: portName })
      : portHref(deviceId, ilmiIndex);
  return <TextLink href={href}>{name}</TextLink>;
}

/** A titled list of a row's objects, each with its help on hover. */
export function Settings({ title, settings }: { title: string; settings: readonly Setting[] }) {
  if (settings.length === 0) return null;
  const facts = settings.map(
    ({ label, value, help }) => [label, <span title={help}>{value}</span>] as const,
  );
  return (
    <div>
      <Text fw={600} mb={6}>
        {title}
      </Text>
      <Facts facts={Object.fromEntries(facts)} />
    </div>
  );
}
