/* REXX - Arithmetic with fractions, at 20 digits and at 200. */
numeric digits 20
balance = 0
do i = 1 to 150000
  price = i // 1000 + 0.25
  balance = balance + price * 1.075 - price / 8
end
say format(balance, , 2)
numeric digits 200
e = 1; term = 1
do n = 1 to 3000
  term = term / n
  e = e + term
end
say left(e, 60)
