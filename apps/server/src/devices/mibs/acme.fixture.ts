/** A vendor's modules, and a walk of one of its devices. 32473 is the number for examples (RFC 5612). */
export const ACME = '1.3.6.1.4.1.32473';

export const ACME_SMI = `ACME-SMI DEFINITIONS ::= BEGIN
IMPORTS enterprises FROM RFC1155-SMI;
acme      OBJECT IDENTIFIER ::= { enterprises 32473 }
acmeShelf OBJECT IDENTIFIER ::= { acme 1 }
END
`;

export const ACME_FANS = `ACME-FAN-MIB DEFINITIONS ::= BEGIN
IMPORTS
    OBJECT-TYPE   FROM RFC-1212
    TRAP-TYPE     FROM RFC-1215
    DisplayString FROM RFC1213-MIB
    RowStatus     FROM SNMPv2-TC
    acmeShelf     FROM ACME-SMI;

acmeFanTable OBJECT-TYPE
    SYNTAX SEQUENCE OF AcmeFanEntry  ACCESS not-accessible  STATUS mandatory
    DESCRIPTION "The fans that cool the shelf."
    ::= { acmeShelf 1 }
acmeFanEntry OBJECT-TYPE
    SYNTAX AcmeFanEntry  ACCESS not-accessible  STATUS mandatory
    INDEX { acmeFanSlot }
    ::= { acmeFanTable 1 }
AcmeFanEntry ::= SEQUENCE { acmeFanSlot INTEGER, acmeFanLabel DisplayString }
acmeFanSlot OBJECT-TYPE
    SYNTAX INTEGER (1..8)  ACCESS not-accessible  STATUS mandatory
    ::= { acmeFanEntry 1 }
acmeFanLabel OBJECT-TYPE
    SYNTAX DisplayString (SIZE (0..32))  ACCESS read-write  STATUS mandatory
    DESCRIPTION "What is written on the tray."
    ::= { acmeFanEntry 2 }
acmeFanState OBJECT-TYPE
    SYNTAX INTEGER { turning(1), stalled(2) }  ACCESS read-only  STATUS mandatory
    DESCRIPTION "Whether the fan moves any air."
    ::= { acmeFanEntry 3 }
acmeFanSpeed OBJECT-TYPE
    SYNTAX Gauge  ACCESS read-only  STATUS mandatory  UNITS "rpm"
    ::= { acmeFanEntry 4 }
acmeFanRowStatus OBJECT-TYPE
    SYNTAX RowStatus  ACCESS read-write  STATUS mandatory
    ::= { acmeFanEntry 5 }

acmeFanStalled TRAP-TYPE
    ENTERPRISE acmeShelf  VARIABLES { acmeFanState }
    DESCRIPTION "A fan has stopped. Replace its tray within the hour."
    ::= 1
END
`;

export const ACME_WALK = `.1.3.6.1.2.1.1.1.0 = STRING: "Acme shelf,
release 4"
.1.3.6.1.2.1.1.3.0 = Timeticks: (8640000) 1 day, 0:00:00.00
.1.3.6.1.2.1.1.5.0 = STRING: "acme-1"
.${ACME}.1.1.1.2.1 = STRING: "Left tray"
.${ACME}.1.1.1.2.2 = STRING: "Right tray"
.${ACME}.1.1.1.3.1 = INTEGER: 1
.${ACME}.1.1.1.3.2 = INTEGER: 2
.${ACME}.1.1.1.4.1 = Gauge32: 3100
.${ACME}.1.1.1.4.2 = Gauge32: 0
.${ACME}.9.0 = Hex-STRING: 00 FF
`;

/** The body of an upload. */
export function filesOf(...texts: string[]) {
  const files = texts.map((text) => ({
    name: `${text.split(' ', 1).join()}.mib`,
    content: Buffer.from(text).toString('base64'),
  }));
  return { files };
}
