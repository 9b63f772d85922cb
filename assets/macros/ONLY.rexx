/* REXX  ONLY operands
   Shows only the lines that FIND ALL finds with these operands. */
address isredit
'MACRO (operands)'
if operands = '' then call finish 12, 'ONLY needs a string to search for'
'SCAN OFF'
'SEEK ALL' operands
if rc > 0 then call finish 4, 'No line has' operands
'EXCLUDE ALL'
'FIND ALL' operands
'(,count) = FIND_COUNTS'
'LOCATE 0'
call finish 1, 'Lines shown:' count + 0

finish:
  parse arg code, zedlmsg
  address ispexec 'SETMSG MSG(ISRZ000)'
  exit code
