import { expect, test } from 'vitest';
import { PASSWORD, targetsFile } from '../shared/jobs/submitting';
import { zosmfServer } from '../shared/jobs/zosmf-server';
import { startWindow } from './driver';

test('a job is checked, submitted with a masked password, followed in JOBS, and read as pages', async () => {
  const server = await zosmfServer();
  const window = await startWindow(['a.jcl'], {
    files: {
      'a.jcl': '//A#1 JOB 1\n//S1 EXEC PGM=IEFBR14\n//IN DD DSIP=SHR,DSN=A..B\n',
      'home/targets.json': targetsFile(server.target),
    },
    // With no session bus there is no key store, so the user's own is left alone.
    variables: { DBUS_SESSION_BUS_ADDRESS: 'disabled:' },
  });
  const { page } = window;
  const shows = (text: string | RegExp) => page.locator('.row', { hasText: text }).first().waitFor();
  await page.getByRole('tab', { name: 'a.jcl' }).waitFor();
  await window.command('TARGET mvs;SUBMIT');
  await shows('==MSG> Error: A..B has an empty qualifier');
  await page.getByRole('button', { name: 'Submit anyway' }).click();

  const password = page.getByLabel('Password', { exact: true });
  await expect.poll(() => password.getAttribute('type')).toBe('password');
  for (const keep of await page.getByRole('checkbox').all()) await keep.uncheck();
  await password.fill(PASSWORD);
  await window.press('Enter');
  await shows('mvs accepted A#1 as JOB00042');

  await window.command('JOBS');
  await shows(/JOB00042.*accepted/);
  server.state.status = 'OUTPUT';
  await shows(/JOB00042.*ended +CC 0000/);
  await window.press('Home', 'Tab', 'Tab', 's', 'Enter');
  await shows('=PAGE> FIRST PAGE');
  const underlined = page.locator('[data-token=underlined]');
  expect(await underlined.evaluate((span) => [span.textContent, getComputedStyle(span).textDecorationLine])).toEqual([
    'total',
    'underline',
  ]);
  await window.command('OPTIONS SUBMIT');
  await page.getByRole('button', { name: 'Edit the targets…' }).click();
  await shows(/^Type +zosmf/);
});
