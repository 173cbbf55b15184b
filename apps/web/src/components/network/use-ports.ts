import type { Port } from '@atm-console/contract';
import { useApi } from '../../api';
import { LARGEST_PAGE } from '../grid/export-button';

/** A device's ports, to name them or to choose among them. None until they are loaded. */
export function usePorts(deviceId: string, only: { atm?: boolean } = {}): Port[] {
  const query = { ...only, limit: LARGEST_PAGE };
  return useApi('GET /devices/{id}/ports', { params: { id: deviceId }, query }).data?.items ?? [];
}
