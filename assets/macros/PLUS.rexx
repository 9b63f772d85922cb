/* REXX  CHANGE ALL P'####' E'PLUS 10'
   Adds to each number that CHANGE finds, and keeps its leading zeros. */
parse arg found, amount
if amount = '' then amount = 1
if \datatype(found, 'N') then return found
numeric digits 40
sum = found + amount
if sum < 0 | length(sum) >= length(found) | left(found, 1) \== '0' then return sum
return right(sum, length(found), '0')
