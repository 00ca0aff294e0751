/** A failure that the user can mend. Its message names the cause and the remedy, and is shown with no stack. */
export declare class UserError extends Error {
    readonly name = "UserError";
}
export {};
