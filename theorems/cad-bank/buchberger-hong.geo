# Buchberger and Hong's problems in section 5 of D. J. Wilson, CAD Example Bank, version 4,
# University of Bath, 2013, doi:10.15125/BATH-00069.

theorem "5.1 Intersection A"
# Project the common points of three quadrics to the plane of x and y. From Buchberger and Hong.
# Order, lowest first: x, y, z
number x, y
eliminate exists z: x^2 - y^2/2 - z^2/2 = 0 and x*z + z*y - 2*x = 0 and z^2 = y

theorem "5.2 Intersection B"
# Project the common points of three quadrics to the plane of x and y. This is 5.1 in another order. From
# Buchberger and Hong.
# Order, lowest first: y, x, z
number y, x
eliminate exists z: x^2 - y^2/2 - z^2/2 = 0 and x*z + z*y - 2*x = 0 and z^2 = y

theorem "5.3 Random A"
# Decide three random cubic equations under alternating quantifiers. From Buchberger and Hong.
# The bank's quantifiers run against its own order, so x and z change places in the prefix here.
# Order, lowest first: x, y, z
eliminate exists x: forall y: exists z: (
  4*x^2 + x*y^2 - z + 1/4 = 0 and 2*x + y^2*z + 1/2 = 0 and x^2*z - x/2 - y^2 = 0)

theorem "5.4 Random B"
# Decide the equations of 5.3 with the quantifiers in reverse order. From Buchberger and Hong.
# The bank's quantifiers run against its own order, so x and z change places in the prefix here.
# Order, lowest first: z, y, x
eliminate exists z: forall y: exists x: (
  4*x^2 + x*y^2 - z + 1/4 = 0 and 2*x + y^2*z + 1/2 = 0 and x^2*z - x/2 - y^2 = 0)

theorem "5.5 Ellipse A"
# When does the ellipse with center (c, 0) and semi-axes a, b meet the unit circle? From Buchberger and
# Hong.
# Order, lowest first: a, b, c, x, y
number a, b, c
eliminate exists x, y: (
  x^2 + y^2 = 1 and b^2*(x - c)^2 + a^2*y^2 = a^2*b^2
  and 0 < a < 1 and 0 < b < 1 and 0 <= c < 1)

theorem "5.6 Ellipse B"
# When does the ellipse with center (c, 0) and semi-axes a, b meet the unit circle? This is 5.5 in another
# order. From Buchberger and Hong.
# Order, lowest first: a, b, c, y, x
number a, b, c
eliminate exists y, x: (
  x^2 + y^2 = 1 and b^2*(x - c)^2 + a^2*y^2 = a^2*b^2
  and 0 < a < 1 and 0 < b < 1 and 0 <= c < 1)

theorem "5.7 Solotareff A"
# Find the best uniform approximation ax + b of x^3 - x^2 on [-1, 1]. From Buchberger and Hong.
# Order, lowest first: a, b, x, y
number a, b
eliminate exists x, y: (
  3*x^2 - 2*x = a and x^3 - x^2 - a*x - 2*b + a - 2 = 0
  and 3*y^2 - 2*y = a and y^3 - y^2 - a*y - a + 2 = 0
  and 1 <= 4*a <= 7 and -3 <= 4*b <= 3 and -1 <= x <= 0 and 0 <= y <= 1)

theorem "5.8 Solotareff B"
# Find the best uniform approximation ax + b of x^3 - x^2 on [-1, 1]. This is 5.7 in another order. From
# Buchberger and Hong.
# Order, lowest first: b, a, x, y
number b, a
eliminate exists x, y: (
  3*x^2 - 2*x = a and x^3 - x^2 - a*x - 2*b + a - 2 = 0
  and 3*y^2 - 2*y = a and y^3 - y^2 - a*y - a + 2 = 0
  and 1 <= 4*a <= 7 and -3 <= 4*b <= 3 and -1 <= x <= 0 and 0 <= y <= 1)

theorem "5.9 Collision A"
# One ellipse leaves (0, 10) with velocity (1, 0), another the origin with velocity (a, a). For which a do
# they meet? From Buchberger and Hong.
# The bank has a minus sign before (y - 10)^2; an ellipse needs the plus sign, as in 8.9.
# Order, lowest first: a, t, x, y
number a
eliminate exists t, x, y: (
  (x - t)^2/4 + (y - 10)^2 = 1 and (x - a*t)^2/4 + (y - a*t)^2 = 1
  and t > 0 and a > 0)

theorem "5.10 Collision B"
# One ellipse leaves (0, 10) with velocity (1, 0), another the origin with velocity (a, a). For which a do
# they meet? This is 5.9 in another order. From Buchberger and Hong.
# The bank has a minus sign before (y - 10)^2; an ellipse needs the plus sign, as in 8.9.
# Order, lowest first: a, y, x, t
number a
eliminate exists y, x, t: (
  (x - t)^2/4 + (y - 10)^2 = 1 and (x - a*t)^2/4 + (y - a*t)^2 = 1
  and t > 0 and a > 0)
