/* REXX  SUMCOL left right
   Adds up the numbers in these columns of the lines that are shown, or of
   those that C or CC marks. */
address isredit
'MACRO (left,right) NOPROCESS'
if \datatype(left, 'W') | \datatype(right, 'W') then call usage
if left < 1 | right < left then call usage
'PROCESS RANGE C'
'(first) = LINENUM .ZFRANGE'
'(last) = LINENUM .ZLRANGE'
numeric digits 40
total = 0
count = 0
do n = max(first, 1) to last
  '(status) = XSTATUS' n
  '(text) = LINE' n
  field = changestr(',', substr(text, left, right - left + 1), '')
  if status = 'X' | \datatype(field, 'N') then iterate
  total = total + field
  count = count + 1
end
zedlmsg = 'Sum:' total'; numbers:' count
address ispexec 'SETMSG MSG(ISRZ000)'
exit

usage:
  zedlmsg = 'SUMCOL needs a left and a right column'
  address ispexec 'SETMSG MSG(ISRZ001)'
  exit 12
