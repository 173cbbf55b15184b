/** The names of alarms. They are apart from the schemas, which the browser does not load. */

/** ITU-T X.733's, worst first. */
export const SEVERITIES = ['critical', 'major', 'minor', 'warning'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Every type of alarm, with its title. */
export const ALARM_TITLES = {
  'device-unreachable': 'Device unreachable',
  'device-replaced': 'Device replaced',
  'configuration-lost': 'Configuration lost',
  'port-down': 'Port down',
  'ds3-plcp': 'DS3 PLCP alarm',
  'tc-sublayer': 'Loss of cell delineation',
  'pvc-down': 'PVC down',
  'soft-pvc-failing': 'Soft PVC failing',
  'connection-missing': 'Connection missing',
  'idsl-los': 'Loss of signal',
  'idsl-es-hourly-network': 'Hourly ES towards the network',
  'idsl-es-hourly-customer': 'Hourly ES towards the customer',
  'idsl-es-daily-network': 'Daily ES towards the network',
  'idsl-es-daily-customer': 'Daily ES towards the customer',
  'idsl-ses-hourly-network': 'Hourly SES towards the network',
  'idsl-ses-hourly-customer': 'Hourly SES towards the customer',
  'idsl-ses-daily-network': 'Daily SES towards the network',
  'idsl-ses-daily-customer': 'Daily SES towards the customer',
  'idsl-loopback': 'Loopback running',
  'idsl-corrupt-crc': 'CRC test running',
  'pnni-link': 'PNNI link not two-way',
  'pnni-neighbour': 'PNNI neighbour not full',
  'pnni-overload': 'PNNI database overload',
  'pnni-duplicate-node': 'Duplicate PNNI node ID',
  'lane-server-down': 'LAN emulation server down',
  'change-needs-attention': 'Change needs attention',
} as const;
export type AlarmType = keyof typeof ALARM_TITLES;
