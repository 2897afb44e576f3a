export const EXIT = {
  success: 0,
  failedRun: 1,
  // A program that cannot start, or a wrong call.
  rejected: 2,
} as const;

/** The command cannot do what it was asked. Its message is for the user, and it exits as `rejected`. */
export class CommandError extends Error {
  constructor(
    message: string,
    /** The file that it is about, if that is not plain from the command. */
    readonly about?: string,
  ) {
    super(message);
  }
}

/** The name that the system gave to a failure, such as `ENOENT`. */
export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

export const errorLine = (message: string, about = 'grace-playground'): string => `${about}: error: ${message}\n`;
