/* REXX  SEQFILL
   Asks for a column and a sequence, and overtypes the lines that are not excluded with its numbers. */
address isredit
'MACRO'
'(,column) = CURSOR'
parse value max(column, 1) 4 10 10 'Y' with column digits first step zeros

address ispexec 'ADDPOP ROW(3) COLUMN(10)'
address ispexec 'DISPLAY PANEL(SEQFILL)'
if rc = 8 then exit 1

numeric digits 20
pad = substr('0 ', pos(zeros, 'YN'), 1)
count = 0
'(last) = LINENUM .ZLAST'
do n = 1 to last
  '(status) = XSTATUS' n
  if status = 'X' then iterate
  '(text) = LINE' n
  text = overlay(right(first + count * step, digits, pad), text, column)
  'LINE' n '= (text)'
  count = count + 1
end
zedlmsg = 'Lines numbered:' count
address ispexec 'SETMSG MSG(ISRZ000)'
exit 1
