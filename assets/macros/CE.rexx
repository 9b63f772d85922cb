/* REXX  CE, CEn or CEE ... CEE in the line-command area
   Centres lines between the bounds. */
address isredit
'MACRO (name) NOPROCESS'
'PROCESS RANGE CE'
if rc > 0 then do
  zedlmsg = 'Type CE in the line-command area'
  address ispexec 'SETMSG MSG(ISRZ001)'
  exit 12
end
'(first) = LINENUM .ZFRANGE'
'(last) = LINENUM .ZLRANGE'
'(left,right) = BOUNDS'
width = right - left + 1
do n = max(first, 1) to last
  '(text) = LINE' n
  text = overlay(center(strip(substr(text, left, width)), width), text, left)
  'LINE' n '= (text)'
end
