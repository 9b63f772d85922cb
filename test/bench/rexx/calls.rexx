/* REXX - Internal functions and subroutines. */
count = 0
do 300000; call bump 2; end
say fibonacci(26) count
exit
bump: count = count + arg(1); return
fibonacci: procedure
  parse arg n
  if n < 2 then return n
  return fibonacci(n - 1) + fibonacci(n - 2)
