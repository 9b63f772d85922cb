/* REXX - PARSE by words, strings and columns. */
size = 0
do i = 1 to 400000
  card = '//STEP'i 'EXEC PGM=IEFBR14,REGION=4M,COND=(0,NE) note'
  parse var card '//' name verb operands .
  parse var operands 'PGM=' program ',' rest
  parse upper var card 3 head +4 20 tail
  size = size + length(name) + length(program) + length(tail)
end
say size head
