# The motion planning problem in section 4 of D. J. Wilson, CAD Example Bank, version 4,
# University of Bath, 2013, doi:10.15125/BATH-00069.

theorem "4.1 Piano mover's problem"
# Decompose the positions of a ladder of length 3, with ends (x, y) and (a, b), that cross no wall of a
# corridor of width 1 with a right-angled bend. From Davenport.
# The bank writes x', y' in its formula and a, b in its order.
# Order, lowest first: b, a, y, x
number b, a, y, x
eliminate (
  (x - a)^2 + (y - b)^2 = 9
  and (y*b >= 0 or x*(y - b)^2 + y*(a - x)*(y - b) >= 0)
  and ((y - 1)*(b - 1) >= 0 or (x + 1)*(y - b)^2 + (y - 1)*(a - x)*(y - b) >= 0)
  and (x*a >= 0 or y*(x - a)^2 + x*(b - y)*(x - a) >= 0)
  and ((x + 1)*(a + 1) >= 0 or (y - 1)*(x - a)^2 + (x + 1)*(b - y)*(x - a) >= 0))
