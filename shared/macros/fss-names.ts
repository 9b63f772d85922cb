/** Apart from the functions themselves, which are loaded on first use. */
export const FSS_NAMES = [
  ...(['FSSINIT', 'FSSCLOSE', 'FSSTERM', 'FSSTERMINATE', 'FSSWIDTH', 'FSSHEIGHT'] as const),
  ...(['FSSTEXT', 'FSSFIELD', 'FSSTITLE', 'FSSMESSAGE', 'FSSCOMMAND', 'FSSOPTION', 'FSSTOPLINE'] as const),
  ...(['FSSZERRSM', 'FSSZERRLM', 'FSSFSET', 'FSSFGET', 'FSSFGETALL', 'FSSCURSOR', 'FSSCOLOR', 'FSSCOLOUR'] as const),
  ...(['FSSDISPLAY', 'FSSREFRESH', 'FSSKEY', 'FSSMENU', 'FMTMENU', 'FMTCOLUM', 'FMTLIST'] as const),
];

export type FssName = (typeof FSS_NAMES)[number];
