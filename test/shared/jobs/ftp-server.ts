// A z/OS FTP server under FILETYPE=JES, as IBM's manual describes it.

import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { TLSSocket } from 'node:tls';
import { listen, PASSWORD } from './submitting';

interface Behaviour {
  id?: string;
  level?: number;
  /** The rest of each job's row, by id. */
  rows?: Record<string, string>;
  cutShort?: boolean;
  /** What happens when the deck has arrived. */
  afterDeck?: 'drop' | 'silence';
  certificate?: { key: string; cert: string };
}

const SPOOL_LIST = [
  '--------',
  '         ID  STEPNAME PROCSTEP C DDNAME   BYTE-COUNT  ',
  '         001 JES2        N/A   H JESMSGLG      1200 ',
  '         002 S1                H SYSPRINT       526 ',
  '2 spool files ',
];
const END = ' !! END OF JES SPOOL FILE !!';
const SPOOL = ['1 JOB LOG', '0 STARTED', END, 'plain text', END];

export async function ftpServer(behaviour: Behaviour = {}) {
  const { id = 'JOB12345', level = 2, certificate } = behaviour;
  const rows = new Map(Object.entries(behaviour.rows ?? {}));
  const commands: string[] = [];
  const decks: string[] = [];
  const secured = (socket: Socket) => new TLSSocket(socket, { isServer: true, ...certificate }).on('error', () => {});

  const control = createServer((plain) => {
    let socket: Socket = plain;
    let transfer!: Promise<Socket>;
    const reply = (...lines: string[]) => void socket.write(lines.map((line) => `${line}\r\n`).join(''));
    const give = async (lines: string[], ...ending: string[]) => {
      reply('125 Sending');
      (await transfer).resume().end(lines.map((line) => `${line}\r\n`).join(''), () => reply(...ending, '250 Done'));
    };
    const verbs: Record<string, (operand: string) => unknown> = {
      AUTH() {
        if (!certificate) return reply('534 TLS is not enabled');
        reply('234 Go on');
        socket = secured(plain.removeAllListeners('data')).on('data', take);
      },
      USER: () => reply('331 Send password please.'),
      PASS: (typed) =>
        reply(typed === PASSWORD ? '230 Logged on.' : `530 PASS command failed for ${typed.toUpperCase()}`),
      STAT: () => reply('211-JESENTRYLIMIT is 200', `211-JESINTERFACELEVEL is ${level}`, '211 *** end of status ***'),
      EPSV() {
        const data = createServer().unref();
        transfer = once(data, 'connection').then(([arrived]) => {
          data.close();
          return certificate ? secured(arrived) : arrived.on('error', () => {});
        });
        data.listen(0, '127.0.0.1', () => reply(`229 Passive Mode (|||${(data.address() as AddressInfo).port}|)`));
      },
      async STOR() {
        reply('125 Sending Job to JES internal reader FIXrecfm 80');
        decks.push(Buffer.concat(await (await transfer).toArray()).toString());
        if (behaviour.afterDeck === 'drop') socket.destroy();
        if (!behaviour.afterDeck) reply(`250-It is known to JES as ${id}`, '250 Transfer completed successfully.');
      },
      LIST(wanted) {
        const listed = [...rows].filter(([job]) => wanted === '' || job === wanted);
        if (listed.length === 0) return reply('550 No jobs found');
        const header = level === 1 ? [] : ['JOBNAME  JOBID    OWNER    STATUS CLASS'];
        const lines = [...header, ...listed.map(([job, rest]) => `IBMUSERA ${job} ${rest}`)];
        const limit = behaviour.cutShort ? ['250-JESENTRYLIMIT of 200 reached.  Additional entries not displayed'] : [];
        return give(wanted === '' ? lines : [...lines, ...SPOOL_LIST], ...limit);
      },
      RETR: () => give(SPOOL),
      DELE: (job) => reply(rows.delete(job) ? '250 Cancel successful' : '550 Job not found'),
    };
    function take(bytes: Buffer) {
      const line = bytes.toString().trimEnd();
      const [verb = '', ...operands] = line.split(' ');
      if (verb === 'QUIT') return;
      commands.push(line);
      (verbs[verb] ?? (() => reply('200 OK')))(operands.join(' '));
    }
    plain.on('data', take);
    reply('220-FTPD1 IBM FTP CS', '220 Connection will close if idle.');
  });
  const { port } = await listen(control);
  return { commands, decks, rows, target: { type: 'ftp', port, user: 'IBMUSER' } };
}
