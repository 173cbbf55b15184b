import type { Trunk } from '@atm-console/contract';
import type { Tone } from '../ui/status';

export type ColourBy = 'state' | 'load';

/** By the share of a trunk's capacity that is reserved, fullest first. */
export const LOAD_BANDS = [
  { from: 0.9, tone: 'bad', label: '90% or more' },
  { from: 0.75, tone: 'serious', label: '75% or more' },
  { from: 0.5, tone: 'warning', label: '50% or more' },
  { from: 0, tone: 'good', label: 'Under 50%' },
] as const;

export function loadTone(share: number): Tone {
  return LOAD_BANDS.find(({ from }) => share >= from)?.tone ?? 'good';
}

/** Rounds down, so that a trunk with room left is never shown as full. */
export const formatShare = (share: number) => `${Math.floor(share * 100)}%`;

/** In pixels: thicker from OC-3 up, and again from OC-12. */
export function trunkWidth({ from, to }: Trunk): number {
  const speed = Math.max(from.speed ?? 0, to.speed ?? 0);
  if (speed >= 600e6) return 4;
  return speed >= 150e6 ? 2.5 : 1.75;
}

/** Lengths of dash and gap, so that no state is told by its colour alone. */
export const DASHES = { down: [6, 4], unknown: [2, 4], drawn: [12, 3, 2, 3] };
