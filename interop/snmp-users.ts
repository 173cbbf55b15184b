import type { AuthProtocol, PrivProtocol, V3Credentials } from '@atm-console/snmp';

const auth = {
  md5: 'MD5',
  sha: 'SHA',
  sha224: 'SHA-224',
  sha256: 'SHA-256',
  sha384: 'SHA-384',
  sha512: 'SHA-512',
} satisfies Record<AuthProtocol, string>;

const privacy = {
  des: 'DES',
  aes: 'AES',
  aes256b: 'AES-256',
  aes256r: 'AES-256-C',
} satisfies Record<PrivProtocol, string>;

export const netSnmpNames = { ...auth, ...privacy };

/** One user without keys, then one for each authentication protocol with each privacy and none. */
export const everyUser = [
  { version: '3', user: 'open' },
  ...Object.keys(auth).flatMap((authProtocol) => {
    const user = { version: '3', user: authProtocol, authProtocol, authKey: 'auth-secret' };
    const withPrivacy = Object.keys(privacy).map((privProtocol) => ({
      ...user,
      user: `${authProtocol}-${privProtocol}`,
      privProtocol,
      privKey: 'priv-secret',
    }));
    return [user, ...withPrivacy];
  }),
] as V3Credentials[];
