import { SERVICE_CATEGORIES, type ServiceCategory } from '@atm-console/atm';
import type { UrlState } from '../../components/ui/location';

export type Question = {
  deviceId: string;
  address: string;
  category: ServiceCategory;
  rate: number;
  reverseCategory?: ServiceCategory;
  reverseRate?: number;
};

const categoryOf = (text?: string) => SERVICE_CATEGORIES.find((category) => category === text);

/** What the page's URL asks. Only a link from a soft PVC's form gives the reverse direction. */
export function questionOf(url: UrlState): Question {
  return {
    deviceId: url.deviceId ?? '',
    address: url.address ?? '',
    category: categoryOf(url.category) ?? 'ubr',
    rate: Number(url.rate) || 0,
    reverseCategory: categoryOf(url.reverseCategory),
    reverseRate: url.reverseRate ? Number(url.reverseRate) || 0 : undefined,
  };
}
