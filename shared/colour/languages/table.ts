import type { Language } from '../grammar';
import { COBOL } from './cobol';
import { HLASM } from './hlasm';
import { JCL } from './jcl';
import { PANEL } from './panel';
import { PLI } from './pli';
import { RAKF_PROFILES, RAKF_USERS } from './rakf';
import { REXX } from './rexx';
import { SQL } from './sql';

/** In the order in which they are tried on a file's first lines: those with the surest signs first. */
export const OWN_LANGUAGES: readonly Language[] = [JCL, PANEL, REXX, RAKF_PROFILES, RAKF_USERS, COBOL, SQL, PLI, HLASM];
