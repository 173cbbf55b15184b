/** The part of net-snmp that this package uses. It ships no types. */
declare module 'net-snmp' {
  interface Engine {
    engineID: Buffer;
    engineBoots: number;
    engineTime: number;
  }

  const netSnmp: {
    AuthProtocols: Record<'md5' | 'sha' | 'sha224' | 'sha256' | 'sha384' | 'sha512', number>;
    PrivProtocols: Record<'aes' | 'aes256b' | 'aes256r', number>;
    Authentication: { getParametersLength(authProtocol: number): number };
    Encryption: {
      encryptPdu(
        privProtocol: number,
        scopedPdu: Buffer,
        privPassword: string,
        authProtocol: number,
        engine: Engine,
      ): { encryptedPdu: Buffer; msgPrivacyParameters: Buffer };
      decryptPdu(
        privProtocol: number,
        encryptedPdu: Buffer,
        privParameters: Buffer,
        privPassword: string,
        authProtocol: number,
        engine: Engine,
      ): Buffer;
    };
  };
  export default netSnmp;
}
