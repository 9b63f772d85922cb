// The counter that CHANGE can put in: a number in a picture, such as `005` or `'$, 15'`.

import { excerpt, Refusal } from '../../session/message';

/** Text before the number, the places that digits can take, and text after it. */
const PICTURE = /^([^\d ,+\-$#]*)(.*\d)(\D*)$/su;
const FLOATING = /[+$#]/;
const DIGIT_PLACE = /[\d +\-$#]/;

/** Fills the places from the right, and grows to the left when they are too few. */
function fill(places: readonly string[], digits: string[], signs: string[]): string {
  let result = '';
  for (const place of [...places].reverse()) {
    if (!DIGIT_PLACE.test(place) && digits.length > 0) result = place + result;
    else result = (digits.pop() ?? signs.pop() ?? ' ') + result;
  }
  return signs.join('') + digits.join('') + result;
}

/** Gives the counter's text after so many steps. */
export function counterOf(picture: string, step: bigint): (steps: number) => string {
  const [, before = '', field, after = ''] = PICTURE.exec(picture) ?? [];
  if (field === undefined) throw new Refusal(`${excerpt(picture)} holds no number to count from`);
  const typed = field.replace(/\D/g, '');
  const start = BigInt(typed) * (field.includes('-') ? -1n : 1n);
  const least = Math.max(typed.startsWith('0') ? typed.length : 1, /\d\.\d+$/.exec(field)?.[0].slice(1).length ?? 1);
  const [places, floating] = [Array.from(field), FLOATING.exec(field)?.[0] ?? ''];
  return (steps) => {
    const value = start + step * BigInt(steps);
    const signs = value < 0n ? `-${floating.replace('+', '')}` : floating;
    const text = fill(places, Array.from(String(value < 0n ? -value : value).padStart(least, '0')), Array.from(signs));
    return (text.startsWith(' ') ? ' '.repeat(Array.from(before).length) : before) + text + after;
  };
}
