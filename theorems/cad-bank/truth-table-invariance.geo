# The problems on truth-table invariance in section 8 of D. J. Wilson, CAD Example Bank, version 4,
# University of Bath, 2013, doi:10.15125/BATH-00069.

theorem "8.1 Intersection dagger A"
# Decompose space for a disjunction on the three quadrics of 5.1. Adapted from Buchberger and Hong.
# Order, lowest first: x, y, z
number x, y, z
eliminate x*z + z*y - 2*x = 0 or (z^2 = y and 2*x^2 - y^2 - z^2 < 0)

theorem "8.2 Intersection dagger B"
# Decompose space for a disjunction on the three quadrics of 5.1. This is 8.1 in another order. Adapted
# from Buchberger and Hong.
# Order, lowest first: y, x, z
number y, x, z
eliminate x*z + z*y - 2*x = 0 or (z^2 = y and 2*x^2 - y^2 - z^2 < 0)

theorem "8.3 Random dagger A"
# Decompose space for a disjunction on the three cubics of 5.3. Adapted from Buchberger and Hong.
# Order, lowest first: x, y, z
number x, y, z
eliminate 16*x^2 + 4*x*y^2 - 4*z + 1 = 0 or (4*x + 2*y^2*z + 1 = 0 and 2*x^2*z - x - 2*y^2 < 0)

theorem "8.4 Random dagger B"
# Decompose space for a disjunction on the three cubics of 5.3. This is 8.3 in another order. Adapted from
# Buchberger and Hong.
# Order, lowest first: y, x, z
number y, x, z
eliminate 16*x^2 + 4*x*y^2 - 4*z + 1 = 0 or (4*x + 2*y^2*z + 1 = 0 and 2*x^2*z - x - 2*y^2 < 0)

theorem "8.5 Ellipse dagger A"
# Decompose for the union of the circle and the ellipse of 5.5. Adapted from Buchberger and Hong.
# Order, lowest first: a, b, c, x, y
number a, b, c, x, y
eliminate (
  x^2 + y^2 = 1
  or (b^2*x^2 - 2*b^2*x*c + b^2*c^2 + a^2*y^2 = a^2*b^2 and 0 < a < 1 and 0 < b < 1 and 0 < c < 1))

theorem "8.6 Ellipse dagger B"
# Decompose for the union of the circle and the ellipse of 5.5. This is 8.5 in another order. Adapted from
# Buchberger and Hong.
# Order, lowest first: a, b, c, y, x
number a, b, c, y, x
eliminate (
  x^2 + y^2 = 1
  or (b^2*x^2 - 2*b^2*x*c + b^2*c^2 + a^2*y^2 = a^2*b^2 and 0 < a < 1 and 0 < b < 1 and 0 < c < 1))

theorem "8.7 Solotareff dagger A"
# Decompose for a disjunction on the polynomials of 5.7, one clause for each extreme. Adapted from
# Buchberger and Hong.
# Order, lowest first: a, b, x, y
number a, b, x, y
eliminate (
  (3*x^2 - 2*x = a and x^3 - x^2 - a*x - 2*b + a - 2 > 0 and 1 < 4*a < 7 and -1 < x < 0)
  or (3*y^2 - 2*y = a and y^3 - y^2 - a*y - a + 2 > 0 and -3 < 4*b < 3 and 0 < y < 1))

theorem "8.8 Solotareff dagger B"
# Decompose for a disjunction on the polynomials of 5.7, one clause for each extreme. This is 8.7 in
# another order. Adapted from Buchberger and Hong.
# Order, lowest first: b, a, x, y
number b, a, x, y
eliminate (
  (3*x^2 - 2*x = a and x^3 - x^2 - a*x - 2*b + a - 2 > 0 and 1 < 4*a < 7 and -1 < x < 0)
  or (3*y^2 - 2*y = a and y^3 - y^2 - a*y - a + 2 > 0 and -3 < 4*b < 3 and 0 < y < 1))

theorem "8.9 Collision dagger A"
# Decompose for the union of the two moving ellipses of 5.9. Adapted from Buchberger and Hong.
# Order, lowest first: a, t, x, y
number a, t, x, y
eliminate (
  (x^2 - 2*x*t + t^2 + 4*y^2 - 80*y + 396 = 0 and t > 0)
  or (x^2 - 2*x*a*t + 5*a^2*t^2 + 4*y^2 - 8*y*a*t - 4 = 0 and a > 0))

theorem "8.10 Collision dagger B"
# Decompose for the union of the two moving ellipses of 5.9. This is 8.9 in another order. Adapted from
# Buchberger and Hong.
# Order, lowest first: a, y, x, t
number a, y, x, t
eliminate (
  (x^2 - 2*x*t + t^2 + 4*y^2 - 80*y + 396 = 0 and t > 0)
  or (x^2 - 2*x*a*t + 5*a^2*t^2 + 4*y^2 - 8*y*a*t - 4 = 0 and a > 0))

theorem "8.11 Kahan A"
# Decompose the plane of x + iy along the branch cuts of Kahan's example. The bank repeats 3.1 here, again
# without a source.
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

theorem "8.12 Kahan B"
# Decompose the plane of x + iy along the branch cuts of Kahan's example. The bank repeats 3.2 here, again
# without a source.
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

theorem "8.13 Arcsin A"
# Decompose the plane of x + iy along the branch cuts of an arcsine formula. The bank repeats 3.3 here,
# again without a source.
# Order, lowest first: x, y
number x, y
eliminate (
  (-2*x*y = 0 and y^2 - x^2 + 1 < 0)
  or (16*y^3*x - 16*y*x^3 + 8*y*x = 0 and 1 - 4*x^2 + 4*y^2 + 4*x^4 - 24*x^2*y^2 + 4*y^4 <= 0)
  or (y = 0 and x >= 1)
  or (y = 0 and x <= -1))

theorem "8.14 Arcsin B"
# Decompose the plane of x + iy along the branch cuts of an arcsine formula. The bank repeats 3.4 here,
# again without a source.
# Order, lowest first: y, x
number y, x
eliminate (
  (-2*x*y = 0 and y^2 - x^2 + 1 < 0)
  or (16*y^3*x - 16*y*x^3 + 8*y*x = 0 and 1 - 4*x^2 + 4*y^2 + 4*x^4 - 24*x^2*y^2 + 4*y^4 <= 0)
  or (y = 0 and x >= 1)
  or (y = 0 and x <= -1))

theorem "8.15 2D example A"
# Decompose the plane for two unit circles, each cut by a hyperbola with the same center. The bank names
# no source.
# The bank's last inequality, 4*x*y - 4*x - 17 < 0, is not the first hyperbola moved to (4, 1), as the
# pattern of 8.17 demands; the moved one stands here.
# Order, lowest first: x, y
number x, y
eliminate (x^2 + y^2 = 1 and 4*x*y < 1) or (x^2 - 8*x + 16 + y^2 - 2*y = 0 and 4*(x - 4)*(y - 1) < 1)

theorem "8.16 2D example B"
# Decompose the plane for two unit circles, each cut by a hyperbola with the same center. This is 8.15 in
# another order. The bank names no source.
# The bank's last inequality, 4*x*y - 4*x - 17 < 0, is not the first hyperbola moved to (4, 1), as the
# pattern of 8.17 demands; the moved one stands here.
# Order, lowest first: y, x
number y, x
eliminate (x^2 + y^2 = 1 and 4*x*y < 1) or (x^2 - 8*x + 16 + y^2 - 2*y = 0 and 4*(x - 4)*(y - 1) < 1)

theorem "8.17 3D example A"
# Decompose space for two unit spheres, each cut by a cubic surface with the same center. The bank names
# no source.
# Order, lowest first: x, y, z
number x, y, z
eliminate (
  (x^2 + y^2 + z^2 = 1 and 4*x*y*z < 1)
  or (x^2 - 8*x + y^2 - 2*y + z^2 - 4*z + 20 = 0
    and 4*y*x*z - 8*y*x - 4*x*z + 8*x - 16*y*z + 32*y + 16*z - 33 < 0))

theorem "8.18 3D example B"
# Decompose space for two unit spheres, each cut by a cubic surface with the same center. This is 8.17 in
# another order. The bank names no source.
# Order, lowest first: y, x, z
number y, x, z
eliminate (
  (x^2 + y^2 + z^2 = 1 and 4*x*y*z < 1)
  or (x^2 - 8*x + y^2 - 2*y + z^2 - 4*z + 20 = 0
    and 4*y*x*z - 8*y*x - 4*x*z + 8*x - 16*y*z + 32*y + 16*z - 33 < 0))
