import type { Condition, ConditionSource } from '../../monitoring/alarms';

type SublayerAlarm = 'ds3-plcp' | 'tc-sublayer';
type SublayerFault = Pick<Condition<SublayerAlarm>, 'type' | 'severity' | 'detail'>;

/** By the label of the alarm state in ATM-MIB's DS3 PLCP and TC sublayer tables. */
const SUBLAYER_FAULTS: Partial<Record<string, SublayerFault>> = {
  incomingLOF: {
    type: 'ds3-plcp',
    severity: 'major',
    detail: 'The incoming signal has lost its PLCP frame. Check the line, and both ends’ framing.',
  },
  receivedFarEndAlarm: {
    type: 'ds3-plcp',
    severity: 'minor',
    detail: 'The far end cannot frame what this port sends. Check the transmit side of the line.',
  },
  lcdFailure: {
    type: 'tc-sublayer',
    severity: 'major',
    detail: 'No cells can be found in the signal. Check the line, and both ends’ scrambling.',
  },
};

export const SUBLAYER_CONDITIONS: ConditionSource<SublayerAlarm> = {
  rules: {
    'ds3-plcp': {
      evidence: ['atmInterfaceDs3PlcpTable'],
      explainedBy: ['port-down'],
      explains: ['tc-sublayer'],
    },
    'tc-sublayer': {
      evidence: ['atmInterfaceTCTable'],
      explains: ['pvc-down', 'soft-pvc-failing'],
    },
  },
  watches: [
    { table: 'atmInterfaceDs3PlcpTable', columns: ['atmInterfaceDs3PlcpAlarmState'] },
    { table: 'atmInterfaceTCTable', columns: ['atmInterfaceTCAlarmState'] },
  ],
  async find(update, ports) {
    const plcp = await update.rows('atmInterfaceDs3PlcpTable');
    const convergence = await update.rows('atmInterfaceTCTable');
    const states = [
      ...plcp.map(({ values }) => [values.ifIndex, values.atmInterfaceDs3PlcpAlarmState] as const),
      ...convergence.map(
        ({ values }) => [values.ifIndex, values.atmInterfaceTCAlarmState] as const,
      ),
    ];
    return states.flatMap(([ifIndex, state]) => {
      const fault = SUBLAYER_FAULTS[String(state)];
      const port = ports.byIfIndex(ifIndex);
      return fault && !ports.isDisabled(port) ? { ...ports.about(port), ...fault } : [];
    });
  },
};
