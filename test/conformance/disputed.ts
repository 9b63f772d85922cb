/** The cases that Greenbar does not pass, each with the reason. One that starts to pass must leave the list. */
export const DISPUTED: Record<string, string> = {
  'copy-create/reload-shows-what-was-saved':
    'It expects SAVE to trim trailing blanks, as SPFLite does from the factory. Greenbar starts with PRESERVE ON, ' +
    'so that saving changes no byte of a line that was not edited.',
};
