import {
  fault,
  notice,
  recovery,
  rowScopes,
  type TrapHandler,
  type TrapPart,
} from '../../monitoring/traps';

export const IDSL_TRAPS: TrapPart = {
  portScopes: (ifIndex) => rowScopes(['avIdslAlarmTable', 'avIdslStatusTable'], ifIndex),
  handlers: {
    avIdslLOSTrap: lineAlarm('Loss of signal', 'Line lost its signal', 'Line has its signal again'),
    avIdslESHourlyNetTrap: threshold('Errored', 'hourly', 'network'),
    avIdslESHourlyCustTrap: threshold('Errored', 'hourly', 'customer'),
    avIdslESDailyNetTrap: threshold('Errored', 'daily', 'network'),
    avIdslESDailyCustTrap: threshold('Errored', 'daily', 'customer'),
    avIdslSESHourlyNetTrap: threshold('Severely errored', 'hourly', 'network'),
    avIdslSESHourlyCustTrap: threshold('Severely errored', 'hourly', 'customer'),
    avIdslSESDailyNetTrap: threshold('Severely errored', 'daily', 'network'),
    avIdslSESDailyCustTrap: threshold('Severely errored', 'daily', 'customer'),
  },
};

/** One trap serves for raise and clear, and its second object says which. */
function lineAlarm(subject: string, raised: string, cleared: string): TrapHandler {
  return {
    words(values) {
      const states = Object.values(values);
      if (states.includes('active')) return fault(raised);
      return states.includes('inactive') ? recovery(cleared) : notice(`${subject}: alarm changed`);
    },
  };
}

function threshold(seconds: string, period: string, side: string): TrapHandler {
  const subject = `${seconds} seconds towards the ${side}`;
  return lineAlarm(
    subject,
    `${subject} reached the ${period} threshold`,
    `${subject} are below the ${period} threshold`,
  );
}
