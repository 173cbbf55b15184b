// A large lab in a process of its own, so that its work does not delay the timing of requests.
import { atmSwitch, startLab } from '@atm-console/lab';

const [count = 0, vcls = 0] = process.argv.slice(2).map(Number);
const devices = Array.from({ length: count }, (_, at) =>
  atmSwitch(`switch-${at}`, { vcls, linkCounters: false }),
);
const lab = await startLab({ devices });

process.on('message', (name: string) => void (lab.device(name).silent = true));
process.on('disconnect', () => void lab.close());
process.send?.(lab.devices.map(({ name, host, port, snmp }) => ({ name, host, port, snmp })));
