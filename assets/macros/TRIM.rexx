/* REXX  TRIM
   Removes the blanks at the end of each line, or of those that C or CC marks. */
address isredit
'MACRO NOPROCESS'
'PROCESS RANGE C'
'(first) = LINENUM .ZFRANGE'
'(last) = LINENUM .ZLRANGE'
count = 0
do n = max(first, 1) to last
  '(text) = LINE' n
  '(saved) = SAVE_LENGTH' n
  wanted = length(strip(text, 'T'))
  if saved = wanted then iterate
  'SAVE_LENGTH' n '=' wanted
  if rc = 0 then count = count + 1
end
zedlmsg = 'Lines trimmed:' count
address ispexec 'SETMSG MSG(ISRZ000)'
