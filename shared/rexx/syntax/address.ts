import { rexxError } from '../errors';
import type { Cursor } from './cursor';
import { literal, parseExpression, parseOptional } from './expressions';
import { isConstant } from './symbols';
import type { Address, Connection, Expression, Resource } from './tree';

const SUBCODES = { INPUT: 6, OUTPUT: 7, APPEND: 8, REPLACE: 9, ERROR: 14 };

export function parseAddress(cursor: Cursor): Address {
  let environment: Expression | undefined;
  let command: Expression | undefined;
  const name = cursor.takeConstant();
  if (name && !(name.kind === 'symbol' && name.value === 'VALUE' && !cursor.done)) {
    environment = literal(name.value);
    command = parseOptional(cursor, ['WITH']);
  } else if (!cursor.done) environment = parseExpression(cursor, ['WITH']);
  const connection = cursor.takeKeyword('WITH') && parseConnection(cursor);
  return { kind: 'address', environment, command, connection };
}

function parseConnection(cursor: Cursor): Connection {
  const connection: Connection = {};
  do {
    const { found } = cursor;
    const stream = cursor.takeKeyword('INPUT', 'OUTPUT', 'ERROR');
    if (!stream || stream in connection) throw rexxError(25, 5, found);
    connection[stream] = cursor.takeKeyword('NORMAL') ? undefined : parseResource(cursor, stream);
  } while (!cursor.done);
  return connection;
}

function parseResource(cursor: Cursor, stream: keyof Connection): Resource {
  const mode = stream === 'INPUT' ? undefined : cursor.takeKeyword('APPEND', 'REPLACE');
  const kind = cursor.takeKeyword('STREAM', 'STEM', 'LIFO', 'FIFO');
  if (!kind) throw rexxError(25, SUBCODES[mode ?? stream], cursor.found);
  const name = cursor.found;
  const token = cursor.takeConstant();
  const indirect = token?.kind === 'symbol' && !isConstant(name);
  if (kind === 'STEM' && !indirect) throw rexxError(53, 2, name);
  if (kind === 'STEM' && name.indexOf('.') !== name.length - 1) throw rexxError(53, 3, name);
  if (!token) throw rexxError(53, 1, name);
  return { kind, name, indirect, append: mode === 'APPEND' };
}
