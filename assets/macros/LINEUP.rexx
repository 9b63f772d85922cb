/* REXX  LINEUP string
   Moves a string to the same column on each line that has it, in the whole
   file or in the lines that C or CC marks. A string that no line has as it
   is typed is taken in upper case. */
address isredit
'MACRO (string) NOPROCESS'
quote = left(string, 1)
if length(string) > 2 & pos(quote, '"''') > 0 & right(string, 1) == quote then
  string = substr(string, 2, length(string) - 2)
if string = '' then do
  zedlmsg = 'LINEUP needs a string, such as = or PIC'
  address ispexec 'SETMSG MSG(ISRZ001)'
  exit 12
end
'PROCESS RANGE C'
'(first) = LINENUM .ZFRANGE'
'(last) = LINENUM .ZLRANGE'
column = 0
do 2 until column > 0
  do n = max(first, 1) to last
    '(text) = LINE' n
    column = max(column, pos(string, text))
  end
  if column = 0 then string = translate(string)
end
if column = 0 then do
  zedlmsg = 'No line has' string
  address ispexec 'SETMSG MSG(ISRZ000)'
end
do n = max(first, 1) to last
  '(text) = LINE' n
  at = pos(string, text)
  if at = 0 | at = column then iterate
  text = insert('', text, at - 1, column - at)
  'LINE' n '= (text)'
end
