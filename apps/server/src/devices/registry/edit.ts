import { newDeviceSchema, type DeviceEdit, type NewDevice } from '@atm-console/contract';
import { fieldProblem } from '../../platform/problem';
import { LOST_SECRET, SECRET_FIELDS } from './credentials';

const V3_FIELDS = ['user', 'authProtocol', 'authKey', 'privProtocol', 'privKey'];
const COMMUNITY_FIELDS = ['community', 'writeCommunity'];

/** A device with an edit applied, checked as a new one would be. */
export function applyEdit(device: NewDevice, edit: DeviceEdit): NewDevice {
  const version = edit.snmp?.version ?? device.snmp.version;
  const foreign = version === '3' ? COMMUNITY_FIELDS : V3_FIELDS;
  const kept = Object.entries(device.snmp).filter(([field]) => !foreign.includes(field));
  refuseMovingSecrets(device, edit, new Map(kept));
  refuseLostSecrets(edit, new Map(kept));

  const merged = Object.entries({ ...Object.fromEntries(kept), ...edit.snmp });
  const snmp = Object.fromEntries(merged.filter(([, value]) => value !== null));
  const result = newDeviceSchema.safeParse({ ...device, ...edit, snmp });
  if (result.success) return result.data;

  const errors = result.error.issues.map(({ path, message }) => ({
    field: path.join('.'),
    message,
  }));
  throw fieldProblem(422, ...errors);
}

/** Otherwise whoever may edit a device could learn its secrets by pointing it at their own host. */
function refuseMovingSecrets(device: NewDevice, edit: DeviceEdit, kept: Map<string, unknown>) {
  const { host = device.host, port = device.port } = edit;
  if (host === device.host && port === device.port) return;

  const message = 'Enter this again: a stored secret is not sent to a new address.';
  const errors = SECRET_FIELDS.filter(
    (field) => kept.has(field) && edit.snmp?.[field] === undefined,
  );
  if (errors.length > 0) {
    throw fieldProblem(422, ...errors.map((field) => ({ field: `snmp.${field}`, message })));
  }
}

function refuseLostSecrets(edit: DeviceEdit, kept: Map<string, unknown>) {
  const message = 'Enter this again: the stored one cannot be decrypted with the console’s key.';
  const errors = SECRET_FIELDS.filter(
    (field) => kept.get(field) === LOST_SECRET && edit.snmp?.[field] === undefined,
  );
  if (errors.length > 0) {
    throw fieldProblem(422, ...errors.map((field) => ({ field: `snmp.${field}`, message })));
  }
}
