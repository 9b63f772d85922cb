/* REXX - Stems with numbers, words and pairs for tails. */
composite. = 0; primes = 0
do i = 2 to 100000
  if composite.i then iterate
  primes = primes + 1
  do j = i + i to 100000 by i; composite.j = 1; end
end
seen. = 0
do i = 1 to 100000
  key = 'K' || i // 503; row = i // 50
  seen.key = seen.key + 1
  grid.row.key = i
end
say primes seen.K7 grid.7.K7
