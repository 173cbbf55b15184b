import type { Tone } from '../ui/status';

/** A canvas cannot use CSS variables, so the theme's colours are read out for it. */
export interface Palette {
  readonly font: string;
  readonly canvas: string;
  readonly card: string;
  readonly cardLine: string;
  readonly region: string;
  readonly regionLine: string;
  readonly text: string;
  readonly dimmed: string;
  readonly accent: string;
  readonly solid: Readonly<Record<Tone, string>>;
  readonly ink: Readonly<Record<Tone, string>>;
}

const TONES: readonly Tone[] = ['good', 'info', 'warning', 'serious', 'bad', 'neutral'];

/** `element` must be within the map's frame, which defines the `--map` variables. */
export function paletteAt(element: HTMLElement): Palette {
  const read = (name: string, at = element) => getComputedStyle(at).getPropertyValue(name).trim();
  const probe = element.appendChild(document.createElement('i'));
  const byTone = (name: string) =>
    Object.fromEntries(
      TONES.map((tone) => {
        probe.dataset.tone = tone;
        return [tone, read(name, probe)];
      }),
    ) as Record<Tone, string>;

  const palette = {
    font: read('font-family').replaceAll('"', ''),
    canvas: read('--map-canvas'),
    card: read('--map-card'),
    cardLine: read('--map-card-line'),
    region: read('--map-region'),
    regionLine: read('--map-region-line'),
    text: read('--mantine-color-text'),
    dimmed: read('--mantine-color-dimmed'),
    accent: read('--map-accent'),
    solid: byTone('--tone-solid'),
    ink: byTone('--tone-text'),
  };
  probe.remove();
  return palette;
}
