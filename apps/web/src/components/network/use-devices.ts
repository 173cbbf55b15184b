import { useApi } from '../../api';
import { LARGEST_PAGE } from '../grid/export-button';
import type { Option } from '../ui/options';

/** The read of all devices by name, to look one up or to choose among them. */
export function useDevices() {
  return useApi('GET /devices', { query: { sort: 'name', limit: LARGEST_PAGE } });
}

/** The choices of a filter by device. None until they are loaded. */
export function useDeviceOptions(): Option[] {
  return useDevices().data?.items.map(({ id, name }) => ({ value: id, label: name })) ?? [];
}
