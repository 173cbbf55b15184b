/** A cell is 53 octets on the wire. Bit rates here count all of them, as a port's speed does. */
export const BITS_PER_CELL = 424;

export function cellsToBits(cellsPerSecond: number): number {
  return cellsPerSecond * BITS_PER_CELL;
}

/** Rounds up, so that the circuit carries at least the rate that was asked for. */
export function bitsToCells(bitsPerSecond: number): number {
  return Math.ceil(bitsPerSecond / BITS_PER_CELL);
}

/** Cells a second left after framing, by the line speed that an agent reports. */
const FRAMED_CELL_RATES = new Map([
  [1_544_000, 3_622], // DS1
  [2_048_000, 4_528], // E1
  [34_368_000, 80_000], // E3, G.832
  [44_736_000, 96_000], // DS3 with PLCP
  [155_520_000, 353_207], // OC-3c, STM-1
  [622_080_000, 1_412_830], // OC-12c, STM-4
]);

/** The cells a second that a port of this speed carries in each direction. */
export function lineCellRate(bitsPerSecond: number): number {
  return FRAMED_CELL_RATES.get(bitsPerSecond) ?? Math.floor(bitsPerSecond / BITS_PER_CELL);
}

const threeDigits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });
const BIT_UNITS = [
  [1e9, 'Gbit/s'],
  [1e6, 'Mbit/s'],
  [1e3, 'kbit/s'],
] as const;

export function formatBitRate(bitsPerSecond: number): string {
  const rounded = Number(bitsPerSecond.toPrecision(3));
  const [scale, unit] = BIT_UNITS.find(([size]) => rounded >= size) ?? [1, 'bit/s'];
  return `${threeDigits.format(rounded / scale)} ${unit}`;
}

/** "4,717 cells/s (2 Mbit/s)" */
export function formatCellRate(cellsPerSecond: number): string {
  const cells = cellsPerSecond.toLocaleString('en');
  return `${cells} cells/s (${formatBitRate(cellsToBits(cellsPerSecond))})`;
}
