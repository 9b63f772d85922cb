/* REXX  DUPS [left right]
   Shows only the lines whose text, or whose text in these columns, is on
   another line too. The file need not be sorted. */
address isredit
'MACRO (left,right)'
if left = '' then left = 1
'(last) = LINENUM .ZLAST'
seen. = 0
do n = 1 to last
  '(text) = LINE' n
  if right \= '' then text = left(text, right)
  key = strip(substr(text, left), 'T')
  keys.n = key
  seen.key = seen.key + 1
end
count = 0
do n = 1 to last
  key = keys.n
  repeated = key \= '' & seen.key > 1
  'XSTATUS' n '=' word('X NX', repeated + 1)
  count = count + repeated
end
'LOCATE 0'
zedlmsg = 'Repeated lines:' count
address ispexec 'SETMSG MSG(ISRZ000)'
