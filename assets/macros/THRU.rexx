/* REXX  THRU shell-command
   Sends the file, or the lines that C or CC marks, through a shell command,
   and puts what it prints in their place. If it fails, nothing changes. */
address isredit
'MACRO (command) NOPROCESS'
if command = '' then call refuse 'THRU needs a shell command'
'PROCESS RANGE C'
'(first) = LINENUM .ZFRANGE'
'(last) = LINENUM .ZLRANGE'
first = max(first, 1)
old.0 = last - first + 1
do i = 1 to old.0
  '(text) = LINE' first + i - 1
  old.i = strip(text, 'T')
end
address system command with input stem old. output stem new.
if rc \= 0 then call refuse 'The command ended with code' rc
do i = 1 to new.0
  'LINE_AFTER' last + i - 1 '= (new.i)'
end
if old.0 > 0 then 'DELETE' first last
exit

refuse:
  parse arg zedlmsg
  address ispexec 'SETMSG MSG(ISRZ001)'
  exit 12
