import type { Primitive } from '../primitive';
import { EDITING } from './editing';
import { MOVEMENT } from './movement';

export const PRIMITIVES: readonly Primitive[] = [...MOVEMENT, ...EDITING];
