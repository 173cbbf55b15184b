import type { BodyOf } from '@atm-console/contract';
import type { Values } from '@atm-console/mib';
import type { ChangeJob } from '../../devices/changes';
import type { Inventory, NetworkContext } from '../../network/inventory';
import { fieldProblem, notFound } from '../../platform/problem';
import { currentValues, jobAfterReading } from './job';

type ClockSourceChoice = BodyOf<'PUT /devices/{id}/xylan/clock-sources/{instance}'>;

const CLOCKING = 'xylnatmClockingxCtrlTable';
const LINE_NAMES: Partial<Record<string, string>> = { eightKhz: '8 kHz', nineteenMhz: '19.44 MHz' };

export function clockSourceJob(
  context: NetworkContext,
  deviceId: string,
  instance: string,
  choice: ClockSourceChoice,
): ChangeJob {
  return jobAfterReading(
    context,
    deviceId,
    [{ table: CLOCKING }],
    async ({ snapshot, inventory }) => {
      const rows = await snapshot.rows(CLOCKING);
      const live = rows.find((row) => row.instance === instance)?.values;
      if (!live) throw notFound('clock source', instance);
      const line = live.xylnatmClockingxCtrlBusLine;
      if (line === 'eightKhz' && choice.type === 'onboardOscillator') {
        const message = 'An oscillator can drive only the 19.44 MHz line.';
        throw fieldProblem(422, { field: 'type', message });
      }

      const port = choice.type === 'notConfigured' ? undefined : requirePort(inventory, choice);
      const after: Values = {
        xylnatmClockingxSrcType: choice.type,
        ...(port && { xylnatmClockingxCtrlSlot: port.slot, xylnatmClockingxCtrlPort: port.port }),
      };
      // An unconfigured source reads slot 0 and port 0, which an undo would not be allowed to set.
      const isUnconfigured = live.xylnatmClockingxSrcType === 'notConfigured';
      const before = isUnconfigured
        ? { xylnatmClockingxSrcType: 'notConfigured' }
        : currentValues(live, after);

      const name = `the ${live.xylnatmClockingxCtrlSrcLevel} ${LINE_NAMES[String(line)]} clock`;
      const origin =
        choice.type === 'onboardOscillator' ? 'the oscillator of' : 'the signal received on';
      const summary = port ? `Take ${name} from ${origin} ${port.name}` : `Stop using ${name}`;
      const isActive = live.xylnatmClockingxSrcOperState === 'active';
      const hasStandby = rows.some(
        ({ values }) =>
          values.xylnatmClockingxCtrlBusLine === line &&
          values.xylnatmClockingxSrcOperState === 'standby',
      );
      const isDead = choice.type === 'receiveDataDerived' && port?.oper === 'down';
      const warnings = [
        isActive &&
          'This source is driving the line now. Circuits that depend on its timing may slip.',
        isDead && `${port.name} is down, so it gives no clock.`,
        isActive &&
          !hasStandby &&
          (!port || isDead) &&
          'No other source stands by, so ports that use this line will fall back to their own oscillators.',
      ];
      return {
        steps: [{ deviceId, summary, table: CLOCKING, instance, before, after }],
        warnings: warnings.filter((warning) => typeof warning === 'string'),
      };
    },
  );
}

function requirePort({ ports }: Inventory, { portKey = '' }: ClockSourceChoice) {
  const port = ports.get(portKey);
  if (port) return port;
  const message = portKey
    ? 'The switch has no such port.'
    : 'Choose the port that gives the clock.';
  throw fieldProblem(422, { field: 'portKey', message });
}
