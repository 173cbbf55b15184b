/** Modules that every compiler is expected to know, so that nobody ships them with their own. */
export const standardNames: ReadonlySet<string> = new Set([
  'RFC1065-SMI',
  'RFC1155-SMI',
  'RFC1158-MIB',
  'RFC1213-MIB',
  'RFC-1212',
  'RFC-1215',
  'SNMPv2-SMI',
  'SNMPv2-SMI-v1',
  'SNMPv2-TC',
  'SNMPv2-TC-v1',
  'SNMPv2-CONF',
  'SNMPv2-MIB',
  'SNMP-FRAMEWORK-MIB',
  'IF-MIB',
]);

/** These of our own modules stand in for them, along with the supplement. */
export const standIns = ['SNMPv2-SMI', 'SNMPv2-TC', 'SNMPv2-MIB', 'IF-MIB'];

/** What is commonly imported from them and has no place in mibs/ (RFCs 1213, 1442, 2579, 3411). */
export const supplement = `
the-standard-modules DEFINITIONS ::= BEGIN
IMPORTS mib-2 FROM SNMPv2-SMI;

at   OBJECT IDENTIFIER ::= { mib-2 3 }
ip   OBJECT IDENTIFIER ::= { mib-2 4 }
icmp OBJECT IDENTIFIER ::= { mib-2 5 }
tcp  OBJECT IDENTIFIER ::= { mib-2 6 }
udp  OBJECT IDENTIFIER ::= { mib-2 7 }
egp  OBJECT IDENTIFIER ::= { mib-2 8 }
snmp OBJECT IDENTIFIER ::= { mib-2 11 }

ipAdEntAddr OBJECT-TYPE
    SYNTAX      IpAddress
    MAX-ACCESS  read-only
    STATUS      current
    DESCRIPTION "One of the device's own IP addresses."
    ::= { ip 20 1 1 }

ObjectName      ::= OBJECT IDENTIFIER
InstancePointer ::= OBJECT IDENTIFIER
VariablePointer ::= OBJECT IDENTIFIER
TDomain         ::= OBJECT IDENTIFIER
TAddress        ::= OCTET STRING (SIZE (1..255))
NsapAddress     ::= OCTET STRING (SIZE (1 | 4..21))
OwnerString     ::= OCTET STRING (SIZE (0..255))
SnmpAdminString ::= OCTET STRING (SIZE (0..255))
SnmpEngineID    ::= OCTET STRING (SIZE (5..32))
UInteger32      ::= Gauge32
TestAndIncr     ::= INTEGER (0..2147483647)
TimeInterval    ::= INTEGER (0..2147483647)
InterfaceIndexOrZero ::= INTEGER (0..2147483647)
StorageType     ::= INTEGER { other(1), volatile(2), nonVolatile(3), permanent(4), readOnly(5) }
END`;
