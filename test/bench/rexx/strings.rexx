/* REXX - The common string and word functions. */
line = '       MOVE CUSTOMER-NAME TO REPORT-LINE OF OUTPUT-RECORD.'
hits = 0
do i = 1 to 200000
  text = overlay(right(i, 6, '0'), line)
  text = translate(strip(substr(text, 8)), '_', '-')
  if pos('REPORT', text) > 0 & word(text, 3) = 'TO' then hits = hits + words(text)
  last = left(reverse(subword(text, 2, 2)), 20) || space(text, 0)
end
say hits last
