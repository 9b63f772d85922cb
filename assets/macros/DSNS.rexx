/* REXX  DSNS
   Lists the data sets that this JCL names, each with the lines that name it. */
address isredit
'MACRO'
where. = ''
count = 0
'(last) = LINENUM .ZLAST'
do n = 1 to last
  '(text) = LINE' n
  if left(text, 2) \== '//' | left(text, 3) == '//*' then iterate
  text = changestr('DSNAME=', translate(left(text, 71)), 'DSN=')
  parse var text 'DSN=' name ','
  name = word(name, 1)
  if name = '' then iterate
  if where.name = '' then do
    count = count + 1
    names.count = name
  end
  where.name = where.name n
end
do i = 1 to count
  name = names.i
  say left(name, max(44, length(name))) || where.name
end
zedlmsg = 'Data sets named:' count
address ispexec 'SETMSG MSG(ISRZ000)'
