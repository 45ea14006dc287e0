# The branch cut problems in section 3 of D. J. Wilson, CAD Example Bank, version 4,
# University of Bath, 2013, doi:10.15125/BATH-00069.

theorem "3.1 Kahan A"
# Decompose the plane of x + iy along the branch cuts of Kahan's example. The bank names no source.
# Order, lowest first: x, y
number x, y
eliminate (
  (8*y^3*x + 8*y*x^3 + 20*y^3 + 84*y*x^2 + 288*y*x + 324*y = 0
    and -225*x^2 - 324*x + 63*y^2 - 4*x^4 - 52*x^3 + 12*y^2*x + 4*y^4 < 0)
  or (2*y = 0 and 2*x + 9 < 0)
  or (8*y = 0 and 8*x^2 + 56*x + 8*y^2 + 96 < 0)
  or (y = 0 and x^2 + 7*x + y^2 + 12 < 0)
  or (8*y^3*x + 8*y*x^3 + 20*y^3 + 84*y*x^2 + 288*y*x + 324*y = 0
    and -4*x^4 - 52*x^3 - 252*x^2 + 12*y^2*x - 540*x + 36*y^2 + 4*y^4 - 432 <= 0
    and 4*x^4 + 52*x^3 + 225*x^2 - 12*y^2*x + 324*x - 63*y^2 - 4*y^4 < 0)
  or (2*y = 0 and -6 < 2*x <= 0)
  or (8*y = 0 and -8*x^2 - 56*x - 8*y^2 - 96 < 0 and 2*x^2 + 8*x + 2*y^2 <= 0))

theorem "3.2 Kahan B"
# Decompose the plane of x + iy along the branch cuts of Kahan's example. This is 3.1 in another order.
# The bank names no source.
# Order, lowest first: y, x
number y, x
eliminate (
  (8*y^3*x + 8*y*x^3 + 20*y^3 + 84*y*x^2 + 288*y*x + 324*y = 0
    and -225*x^2 - 324*x + 63*y^2 - 4*x^4 - 52*x^3 + 12*y^2*x + 4*y^4 < 0)
  or (2*y = 0 and 2*x + 9 < 0)
  or (8*y = 0 and 8*x^2 + 56*x + 8*y^2 + 96 < 0)
  or (y = 0 and x^2 + 7*x + y^2 + 12 < 0)
  or (8*y^3*x + 8*y*x^3 + 20*y^3 + 84*y*x^2 + 288*y*x + 324*y = 0
    and -4*x^4 - 52*x^3 - 252*x^2 + 12*y^2*x - 540*x + 36*y^2 + 4*y^4 - 432 <= 0
    and 4*x^4 + 52*x^3 + 225*x^2 - 12*y^2*x + 324*x - 63*y^2 - 4*y^4 < 0)
  or (2*y = 0 and -6 < 2*x <= 0)
  or (8*y = 0 and -8*x^2 - 56*x - 8*y^2 - 96 < 0 and 2*x^2 + 8*x + 2*y^2 <= 0))

theorem "3.3 Arcsin A"
# Decompose the plane of x + iy along the branch cuts of an arcsine formula. The bank names no source.
# Order, lowest first: x, y
number x, y
eliminate (
  (-2*x*y = 0 and y^2 - x^2 + 1 < 0)
  or (16*y^3*x - 16*y*x^3 + 8*y*x = 0 and 1 - 4*x^2 + 4*y^2 + 4*x^4 - 24*x^2*y^2 + 4*y^4 <= 0)
  or (y = 0 and x >= 1)
  or (y = 0 and x <= -1))

theorem "3.4 Arcsin B"
# Decompose the plane of x + iy along the branch cuts of an arcsine formula. This is 3.3 in another order.
# The bank names no source.
# Order, lowest first: y, x
number y, x
eliminate (
  (-2*x*y = 0 and y^2 - x^2 + 1 < 0)
  or (16*y^3*x - 16*y*x^3 + 8*y*x = 0 and 1 - 4*x^2 + 4*y^2 + 4*x^4 - 24*x^2*y^2 + 4*y^4 <= 0)
  or (y = 0 and x >= 1)
  or (y = 0 and x <= -1))
