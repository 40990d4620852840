/** Every word and message that the widgets show by themselves. */
export interface WordList {
  /** A toggle's states. Default `'On'` and `'Off'`. */
  readonly on: string;
  readonly off: string;
  /** The row that leaves a submenu. Default `'Back'`. */
  readonly back: string;
  /** Answers. Default `'OK'`, `'Cancel'`, `'Yes'` and `'No'`. */
  readonly ok: string;
  readonly cancel: string;
  readonly yes: string;
  readonly no: string;
  /** A menu or list with no rows. Default `'Empty'`. */
  readonly empty: string;
  /** The key that removes a character. Default `'Delete'`. */
  readonly delete: string;
  /** The halves of a 12-hour clock. Default `'AM'` and `'PM'`. */
  readonly am: string;
  readonly pm: string;
  /** The PIN lock's prompt and refusal. Default `'Enter PIN'` and `'Wrong PIN'`. */
  readonly enterPin: string;
  readonly wrongPin: string;
  /** The prompt where `enterPin` does not fit. Default `'PIN'`. */
  readonly pin: string;
  /** The delay after wrong tries. Default `'Wait 30 s'`. */
  readonly wait: (seconds: number) => string;
  /** Refusals of a number. Default `'Min 50'`, `'Max 250'` and `'Steps of 5'`. */
  readonly atLeast: (min: string) => string;
  readonly atMost: (max: string) => string;
  readonly inSteps: (step: string) => string;
  /** The refusal of a character too many. Default `'Max 16 chars'`. */
  readonly tooLong: (maxLength: number) => string;
  /** The refusal of a character outside the set, or by a `validate` that returns `false`. Default `'Not allowed'`. */
  readonly notAllowed: string;
}

export const ENGLISH: WordList = {
  on: 'On',
  off: 'Off',
  back: 'Back',
  ok: 'OK',
  cancel: 'Cancel',
  yes: 'Yes',
  no: 'No',
  empty: 'Empty',
  delete: 'Delete',
  am: 'AM',
  pm: 'PM',
  enterPin: 'Enter PIN',
  wrongPin: 'Wrong PIN',
  pin: 'PIN',
  wait: (seconds) => `Wait ${seconds} s`,
  atLeast: (min) => `Min ${min}`,
  atMost: (max) => `Max ${max}`,
  inSteps: (step) => `Steps of ${step}`,
  tooLong: (maxLength) => `Max ${maxLength} chars`,
  notAllowed: 'Not allowed',
};
