/** A MAC address, given in hex, with colons between its octets. */
export function formatMac(hex: string): string {
  return hex.replace(/..(?=.)/g, '$&:');
}
