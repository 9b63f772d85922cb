const NO_STATISTICS = 'a file has no member statistics; BACKUP keeps a dated copy';
const ALWAYS_RECOVERS = 'unsaved work is always kept for recovery';
const BY_NAME = 'EDIT, or E, opens a file by its name';
const FOLDERS = 'DIR lists a folder';
const KEY_LABELS = 'OPTIONS SCREEN shows or hides the labels of the keys';

/** What to do instead of a command that ISPF has and this editor lacks. */
export const INSTEAD_OF_ISPF: ReadonlyMap<string, string> = new Map([
  ['3.4', FOLDERS],
  ['=3.4', FOLDERS],
  ['AUTOLIST', 'PRINT prints the file'],
  ['FKA', KEY_LABELS],
  ['LEVEL', NO_STATISTICS],
  ['MODEL', 'COPY puts in a file of your own'],
  ['NOTES', 'DELETE NOTE removes notes'],
  ['NULLS', 'insert mode always has room'],
  ['PACK', 'files are never packed'],
  ['PFSHOW', KEY_LABELS],
  ['RECOVERY', ALWAYS_RECOVERS],
  ['RETP', 'RETRIEVE brings back earlier commands'],
  ['RETURN', 'END ALL closes every file, and SWAP HOME shows the File Manager'],
  ['RMACRO', `${ALWAYS_RECOVERS}, and no macro runs then`],
  ['S', BY_NAME],
  ['SELECT', BY_NAME],
  ['SRCHFOR', 'FF in the File Manager searches the listed files'],
  ['TSO', 'CMD runs a command of this system'],
  ['VERSION', NO_STATISTICS],
]);
