import { formatIdentifier } from '@atm-console/atm';

/** A port, or a link on it. */
export interface Subject {
  portKey: string;
  vpi?: number;
  vci?: number;
}

/** "ATM1/1", or "ATM1/1 8/35" */
export function nameOf({ portName, vpi, vci }: Subject & { portName: string }): string {
  return vpi === undefined ? portName : `${portName} ${formatIdentifier({ vpi, vci })}`;
}

/** As it is written in the URL: "5", "5-8" or "5-8-35". */
export function tokenOf({ portKey, vpi, vci }: Subject): string {
  return [portKey, vpi, vci].filter((part) => part !== undefined).join('-');
}

export function subjectOf(token = ''): Subject | undefined {
  const [, portKey, vpi, vci] = /^([\d.]+)(?:-(\d+))?(?:-(\d+))?$/.exec(token) ?? [];
  const numberOf = (digits?: string) => (digits === undefined ? undefined : Number(digits));
  return portKey ? { portKey, vpi: numberOf(vpi), vci: numberOf(vci) } : undefined;
}
