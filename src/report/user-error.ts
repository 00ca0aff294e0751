/** A failure that the user can mend. Its message names the cause and the remedy, and is shown with no stack. */
export class UserError extends Error {
  override readonly name = 'UserError';
}
