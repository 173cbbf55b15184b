import { Suspense } from 'react';
import { lazy } from '../../components/feature';
import { useDevicesWithLoss, useLossCount } from './loss';

const LossNotice = lazy(() => import('./loss-notice'), 'LossNotice');

/** For each switch that has lost configuration, as in a reboot, a way to restore it all. */
export function RestoreNotices({ deviceId }: { deviceId?: string }) {
  return deviceId ? <OfDevice deviceId={deviceId} /> : <OfNetwork />;
}

function OfNetwork() {
  return useDevicesWithLoss().map((id) => <OfDevice key={id} deviceId={id} />);
}

function OfDevice({ deviceId }: { deviceId: string }) {
  const count = useLossCount({ deviceId });
  return <Suspense>{count > 0 && <LossNotice deviceId={deviceId} count={count} />}</Suspense>;
}
