import { Suspense } from 'react';
import { lazy } from '../../components/slots/feature';
import { countOf } from '../../components/ui/format';
import { TextLink } from '../../components/ui/link';
import { Notice } from '../../components/ui/status';
import { useDevicesWithLoss, useLossCount } from './loss';

const LossNotice = lazy(() => import('./loss-notice'), 'LossNotice');
const MOST_LISTED = 5;

/** For each switch that has lost configuration, as in a reboot, a way to restore it all. */
export function RestoreNotices({ deviceId }: { deviceId?: string }) {
  return deviceId ? <OfDevice deviceId={deviceId} /> : <OfNetwork />;
}

function OfNetwork() {
  const ids = useDevicesWithLoss();
  return (
    <>
      {ids.slice(0, MOST_LISTED).map((id) => (
        <OfDevice key={id} deviceId={id} />
      ))}
      {ids.length > MOST_LISTED && (
        <Notice tone="bad">
          <TextLink href="/drift?kind=missing">
            {countOf(ids.length - MOST_LISTED, 'more device has', 'more devices have')} lost
            configuration
          </TextLink>
          . Choose a device on the Drift page to restore it.
        </Notice>
      )}
    </>
  );
}

function OfDevice({ deviceId }: { deviceId: string }) {
  const count = useLossCount({ deviceId });
  return <Suspense>{count > 0 && <LossNotice deviceId={deviceId} count={count} />}</Suspense>;
}
