// Panels to start from, and the macro that displays a panel.

const ATTRIBUTES = String.raw`)ATTR
  + TYPE(TEXT)   COLOR(GREEN) SKIP(ON)
  _ TYPE(INPUT)  COLOR(TURQ)  HILITE(USCORE) CAPS(OFF)
  @ TYPE(OUTPUT) COLOR(TURQ)  CAPS(OFF)`;

export const STARTERS: Readonly<Record<string, string>> = {
  FORM: String.raw`${ATTRIBUTES}
)BODY EXPAND(\\)
%\-\ Title \-\
+Command ===>_zcmd
+
+  Name  . . ._name                          +
+  Copies  . ._Z +  1 to 99
+  User  . . .@zuser
+
+  Press%Enter+to go on, or%F3+to cancel.
)INIT
  .ZVARS = '(COPIES)'
  .CURSOR = NAME
)PROC
  VER (&NAME,NB)
  VER (&COPIES,RANGE,1,99)
)END`,
  MENU: String.raw`${ATTRIBUTES}
  ~ TYPE(PS)
)BODY EXPAND(\\)
%\-\ Menu \-\
+Option ===>_zcmd
+
% 1~First   +What the first option does
% 2~Second  +What the second option does
+
+ Type an option or click on it.%F3+leaves.
)INIT
  &ZCMD = ''
)PROC
  VER (&ZCMD,NB,LIST,1,2)
)PNTS
  FIELD(ZPS00001) VAR(ZCMD) VAL(1)
  FIELD(ZPS00002) VAR(ZCMD) VAL(2)
)END`,
  POPUP: `${ATTRIBUTES}
)BODY WINDOW(44,4) CMD()
+
+ Answer . . ._answer                     +
+
+%Enter+goes on %F3+cancels
)INIT
  &ZWINTTL = 'Question'
)PROC
  VER (&ANSWER,NB)
)END`,
};

export function macroFor(panel: string, inputs: readonly string[], popsUp: boolean): string[] {
  return [
    `/* REXX  Displays the panel ${panel}. */`,
    "address isredit 'MACRO'",
    'address ispexec',
    ...inputs.map((name) => `${name.toLowerCase()} = ''`),
    ...(popsUp ? ["'ADDPOP'"] : []),
    `'DISPLAY PANEL(${panel})'`,
    'if rc = 8 then exit 1',
    ...(popsUp ? ["'REMPOP'"] : []),
    ...inputs.map((name) => `say '${name} =' ${name.toLowerCase()}`),
  ];
}
