/** The result of one attempt to send a message. */
export interface SendOutcome {
  /** "refused" means that the message itself is at fault, so it is not tried again. */
  readonly result: 'sent' | 'refused' | 'failed';
  readonly problem?: string;
}
