/** What came of one attempt to send a message. */
export interface Outcome {
  /** "refused" is for what is wrong with this very message, and so is not worth another try. */
  readonly result: 'sent' | 'refused' | 'failed';
  readonly problem?: string;
}
