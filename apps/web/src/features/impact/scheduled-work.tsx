import type { Impact } from '@atm-console/contract';
import { useApi } from '../../api';
import { TextLink } from '../../components/ui/link';
import { Notice } from '../../components/ui/status';
import { Time } from '../../components/ui/time';

/** The maintenance windows, open or to come, that cover all of these ports. */
export function ScheduledWork({ ports }: Pick<Impact, 'ports'>) {
  const query = { ended: false, sort: 'startsAt' } as const;
  const windows = useApi('GET /maintenance-windows', { query }).data?.items ?? [];
  if (ports.length === 0) return null;

  const covering = windows.filter(({ targets }) =>
    ports.every((port) =>
      targets.some(
        ({ deviceId, portName = port.portName }) =>
          deviceId === port.deviceId && portName === port.portName,
      ),
    ),
  );
  return covering.map(({ id, name, startsAt, endsAt }) => (
    <Notice key={id} tone="info">
      Its alarms are silenced from <Time value={startsAt} /> to <Time value={endsAt} />:{' '}
      <TextLink href="/alarms/maintenance" underline="always">
        {name}
      </TextLink>
    </Notice>
  ));
}
