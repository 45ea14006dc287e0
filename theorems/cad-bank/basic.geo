# The standard problems in section 2 of D. J. Wilson, CAD Example Bank, version 4,
# University of Bath, 2013, doi:10.15125/BATH-00069.

theorem "2.1 Parametric parabola"
# When does a polynomial of degree at most two have a real root? From Chen, Moreno Maza, Xia and Yang.
# Order, lowest first: a, b, c, x
number a, b, c
eliminate exists x: a*x^2 + b*x + c = 0

theorem "2.2 Whitney umbrella"
# Which points does the parametrization (uv, v, u^2) reach? From Chen, Moreno Maza, Xia and Yang.
# Order, lowest first: x, y, z, u, v
number x, y, z
eliminate exists u, v: x = u*v and y = v and z = u^2

theorem "2.3 Quartic"
# When is a monic quartic without a cubic term nowhere negative? From Lazard.
# Order, lowest first: r, q, p, x
number r, q, p
eliminate forall x: x^4 + p*x^2 + q*x + r >= 0

theorem "2.4 Sphere and catastrophe"
# Decompose space for the unit sphere and the surface of the cusp catastrophe. From McCallum.
# Order, lowest first: z, y, x
number z, y, x
eliminate z^2 + y^2 + x^2 = 1 and z^3 + x*z + y = 0

theorem "2.5 Arnon-84"
# Decompose the plane for a quartic curve with a tacnode at the origin. From Collins, McCallum and Arnon.
# Order, lowest first: x, y
number x, y
eliminate y^4 - 2*y^3 + y^2 - 3*x^2*y + 2*x^4 = 0

theorem "2.6 Arnon-84-2"
# Decompose the plane for a quartic and a cubic curve. From Collins, McCallum and Arnon.
# Order, lowest first: x, y
number x, y
eliminate 144*y^2 + 96*x^2*y + 9*x^4 + 105*x^2 + 70*x - 98 = 0 and x*y^2 + 6*x*y + x^3 + 9*x = 0

theorem "2.7 Real implicitization"
# Which points does the parametrization (uv, uv^2, u^2) reach? From Dolzmann, Seidl and Sturm.
# Order, lowest first: x, y, z, u, v
number x, y, z
eliminate exists u, v: x = u*v and y = u*v^2 and z = u^2

theorem "2.8 Ball and circular cylinder"
# Does the open unit ball meet an open cylinder around the line x = 0, y + z = 2? From McCallum.
# Order, lowest first: x, y, z
eliminate exists x, y, z: x^2 + y^2 + z^2 < 1 and x^2 + (y + z - 2)^2 < 1

theorem "2.9 Termination of a term rewrite system"
# With a product read as x + 2xy and an inverse as x^2, does the group rule for the inverse of a product
# lower the value for all large enough arguments? From Collins and Hong.
# Order, lowest first: r, x, y
eliminate exists r: forall x, y: x > r and y > r implies x^2*(1 + 2*y)^2 > y^2*(1 + 2*x^2)

theorem "2.10 Collins and Johnson"
# For which complex roots a ± bi can a cubic whose one real root r lies in (0, 1) show more than one sign
# variation on that interval? From Collins and Hong.
# The bank's first inequality lacks the factor r of 3*b^2*r, which is restored here.
# Order, lowest first: b, a, r
number b, a
eliminate exists r: (
  3*a^2*r + 3*b^2*r - 2*a*r - a^2 - b^2 < 0
  and 3*a^2*r + 3*b^2*r - 4*a*r + r - 2*a^2 - 2*b^2 + 2*a > 0
  and a >= 1/2 and b > 0 and 0 < r < 1)

theorem "2.11 Range of lower bounds"
# Which y lie below all values of every upward parabola that has no real root? From Dolzmann, Seidl and
# Sturm.
# Order, lowest first: y, x, a, b, c, z
number y
eliminate forall x, a, b, c: exists z: a > 0 and a*z^2 + b*z + c != 0 implies y < a*x^2 + b*x + c

theorem "2.12 X-axis ellipse"
# When does the ellipse with center (c, 0) and semi-axes a, b stay in the closed unit disk? From Dolzmann,
# Seidl and Sturm.
# Order, lowest first: a, c, b, x, y
number a, c, b
eliminate a*b != 0 and forall x, y: b^2*(x - c)^2 + a^2*y^2 = a^2*b^2 implies x^2 + y^2 <= 1

theorem "2.13 Davenport and Heintz"
# The condition d^4 = 1, said with a single squaring that serves twice. From Davenport and Heintz, and
# Collins and Hong.
# Order, lowest first: d, c, b, a
number d
eliminate exists c: forall b, a: (a = d and b = c) or (a = c and b = 1) implies a^2 = b

theorem "2.14 Hong-90"
# When are r, s, t the roots of a monic cubic without a quadratic term? From Hong.
# Order, lowest first: r, s, t, a, b
number r, s, t
eliminate exists a, b: r + s + t = 0 and r*s + s*t + t*r = a and r*s*t = b

theorem "2.15 Solotareff-3"
# When is ax + b the best uniform approximation of x^3 + rx^2 on [-1, 1]? The error has its inner extremes
# at u and v. From Chen, Moreno Maza, Xia and Yang, after Achieser.
# The bank asks for r > 1, which no solution meets, so r < 1 stands here. It also counts u and v as free,
# although its formula binds them.
# Order, lowest first: a, r, b, u, v
number a, r, b
eliminate exists u, v: (
  0 < r < 1 and -1 < u < v < 1
  and 3*u^2 + 2*r*u = a and 3*v^2 + 2*r*v = a
  and u^3 + r*u^2 - a*u + a - r - 1 = 0
  and v^3 + r*v^2 - a*v - 2*b - a + r + 1 = 0)

theorem "2.16 Collision"
# A unit disk leaves the origin with velocity (1, 0), and a square of side 2 leaves (0, -8) with velocity
# (17/16, 17/16). Do they ever share a point? From Collins and Hong.
# Order, lowest first: y, x, t
eliminate exists y, x, t: (
  6 <= 17/16*t <= 10
  and -1 <= x - 17/16*t <= 1 and -9 <= y - 17/16*t <= -7
  and (x - t)^2 + y^2 <= 1)

theorem "2.17 McCallum's random trivariate polynomial"
# Decompose space for one polynomial, written here as an equation. From McCallum.
# Order, lowest first: x, y, z
number x, y, z
eliminate (y - 1)*z^4 + x*z^3 + x*(1 - y)*z^2 + (y - x - 1)*z + y = 0

theorem "2.18 Ellipse"
# When does the ellipse with center (c, d) and semi-axes a, b stay in the closed unit disk? From Chen,
# Moreno Maza, Xia and Yang.
# Order, lowest first: a, b, c, d, x, y
number a, b, c, d
eliminate a*b != 0 and forall x, y: b^2*(x - c)^2 + a^2*(y - d)^2 = a^2*b^2 implies x^2 + y^2 <= 1
