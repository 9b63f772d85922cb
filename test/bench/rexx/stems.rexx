/* REXX - Stems with numbers, words and pairs for tails. */
do pass = 1 to 100
  drop square. grid.
  seen. = 0; total = 0
  do i = 1 to 2000
    square.i = i * i // 97
    key = 'K' || i // 53; row = i // 5
    seen.key = seen.key + 1
    grid.row.key = i
  end
  do i = 1 to 2000; total = total + square.i; end
end
say total seen.K7 grid.2.K7
