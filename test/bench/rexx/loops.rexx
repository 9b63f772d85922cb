/* REXX - Nested loops, tests and whole-number arithmetic. */
total = 0
do i = 1 to 1500
  do j = 1 to 1000
    if (i + j) // 3 = 0 then total = total + j % 7
    else total = total - 1
  end
end
say total
