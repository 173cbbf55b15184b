import type { Traffic } from '@atm-console/atm';

interface RouteCheckProps {
  deviceId: string;
  addresses: readonly string[];
  traffic: Traffic;
  reverseTraffic?: Traffic;
}

export function RouteCheck(_props: RouteCheckProps) {
  return null;
}
