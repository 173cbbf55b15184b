import { useApi } from '../../api';
import { LARGEST_PAGE } from '../../components/grid/export-button';
import type { Option } from '../../components/options';

export function useDeviceOptions(): Option[] {
  const devices = useApi('GET /devices', { query: { limit: LARGEST_PAGE } }).data?.items ?? [];
  return devices.map(({ id, name }) => ({ value: id, label: name }));
}
