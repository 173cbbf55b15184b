import type { NewConnection } from '@atm-console/contract';
import { atmSwitch, startLab, type Lab } from '@atm-console/lab';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { seconds, startServer, type Figure } from './support';

const SWITCHES = 10;
const PER_SWITCH = 100;
const WORK = '1,000 cross-connects over 10 switches';

const startSwitches = () =>
  startLab({
    devices: Array.from({ length: SWITCHES }, (_, n) => atmSwitch(`switch-${n}`)),
    trunks: [],
  });

function crossConnect(deviceId: string, n: number): NewConnection {
  return {
    kind: 'cross-connect',
    level: 'vc',
    name: `Circuit ${n}`,
    from: { deviceId, ifIndex: 1, vpi: 1, vci: 100 + n },
    to: { deviceId, ifIndex: 2, vpi: 1, vci: 100 + n },
    traffic: { category: 'cbr', pcr: 100 },
  };
}

/** Runs one client for each switch, each making its circuits one after another. */
async function timeClients(lab: Lab, make: (position: number, n: number) => Promise<unknown>) {
  const elapsed = await seconds(() =>
    Promise.all(
      lab.devices.map(async (_, position) => {
        for (let n = 0; n < PER_SWITCH; n++) await make(position, n);
      }),
    ),
  );
  const made = lab.devices.flatMap((device) => device.rows('atmVcCrossConnectTable')).length;
  if (made !== SWITCHES * PER_SWITCH) throw new Error(`Only ${made} cross-connects were made.`);
  return elapsed;
}

async function throughConsole(): Promise<number> {
  const [lab, server] = await Promise.all([startSwitches(), startServer()]);
  try {
    const ids = await Promise.all(lab.devices.map((device) => server.add(device)));
    return await timeClients(lab, (position, n) =>
      server.api('POST', '/connections', crossConnect(ids[position] ?? '', n)),
    );
  } finally {
    await Promise.all([server.stop(), lab.close()]);
  }
}

/** The same rows by Net-SNMP, one process a SET, with no check, journal or reading back. */
async function throughSnmpset(): Promise<number> {
  const lab = await startSwitches();
  const set = (position: number, bindings: string) => {
    const { host, port } = lab.devices[position] ?? {};
    const options = ['-v2c', '-c', 'private', '-t', '30', '-r', '0', '-M', 'mibs', '-m', 'ATM-MIB'];
    return promisify(execFile)('snmpset', [...options, `${host}:${port}`, ...bindings.split(' ')]);
  };
  try {
    return await timeClients(lab, async (position, n) => {
      if (n === 0)
        await set(
          position,
          'atmTrafficDescrParam1.9 i 100 atmServiceCategory.9 i 2 atmTrafficDescrRowStatus.9 i 4',
        );
      const links = [1, 2].map((ifIndex) => `${ifIndex}.1.${100 + n}`);
      for (const link of links) {
        await set(
          position,
          `atmVclReceiveTrafficDescrIndex.${link} i 9 atmVclTransmitTrafficDescrIndex.${link} i 9 atmVclRowStatus.${link} i 4`,
        );
      }
      const row = [n + 1, ...links].join('.');
      await set(
        position,
        `atmVcCrossConnectAdminStatus.${row} i 1 atmVcCrossConnectRowStatus.${row} i 4`,
      );
    });
  } finally {
    await lab.close();
  }
}

export async function benchCrossConnects(): Promise<Figure[]> {
  return [
    { work: `${WORK}, through the API`, value: await throughConsole(), unit: 's', atMost: 30 },
    { work: `${WORK}, by snmpset`, value: await throughSnmpset(), unit: 's' },
  ];
}
