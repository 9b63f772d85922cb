// What the system's error codes mean to a user.

const causes: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EAGAIN: 'another program has it locked',
  EBUSY: 'another program is using it',
  EDQUOT: 'your disk quota is used up',
  EEXIST: 'a file of that name is in the way',
  EFBIG: 'it would be larger than the system allows',
  EHOSTDOWN: 'the network drive does not answer',
  EINVAL: 'the name is not valid on this drive',
  EIO: 'the drive reported an error',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links go round in a circle',
  EMFILE: 'too many files are open',
  ENAMETOOLONG: 'the name is too long',
  ENFILE: 'too many files are open',
  ENODEV: 'the drive is gone',
  ENOENT: 'it or its folder does not exist',
  ENOMEM: 'there is not enough memory',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of the path is a file, not a folder',
  ENOTEMPTY: 'a folder of that name is in the way',
  ENXIO: 'the drive is gone',
  EPERM: 'permission denied',
  EROFS: 'the drive is read-only',
  ESTALE: 'the network drive has lost track of it',
  ETIMEDOUT: 'the network drive does not answer',
  ETXTBSY: 'it is a running program',
  EXDEV: 'the new name is on another drive',
  ERR_INVALID_ARG_VALUE: 'the name holds a NUL character',
};

function codeOf(error: unknown): string {
  return String((error as NodeJS.ErrnoException | undefined)?.code);
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes(codeOf(error));
}

export function causeOf(error: unknown): string {
  return causes[codeOf(error)] ?? (error instanceof Error ? error.message : String(error));
}

/** Runs `work`, and turns its failure into "Can't `action`: cause". */
export async function explained<T>(action: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw new Error(`Can't ${action}: ${causeOf(error)}`, { cause: error });
  }
}

/** Undefined when the path that `work` is about does not exist. */
export async function unlessMissing<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR')) return undefined;
    throw error;
  }
}
