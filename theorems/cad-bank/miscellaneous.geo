# The assorted problems in section 6 of D. J. Wilson, CAD Example Bank, version 4,
# University of Bath, 2013, doi:10.15125/BATH-00069.

theorem "6.1 Off-center ellipse"
# When does the ellipse with center (1/2, 1/4) and semi-axes a, 1/2 stay in the closed unit disk? From
# Arnon and Mignotte.
# Order, lowest first: a, x, y
number a
eliminate a != 0 and forall x, y: (
  16*a^2*y^2 - 8*a^2*y + 4*x^2 - 4*x - 3*a^2 + 1 = 0 implies y^2 + x^2 <= 1)

theorem "6.2 Concentric circles"
# Decompose the plane for circles of radii 3 and 1 around the origin. From Davenport.
# Order, lowest first: x, y
number x, y
eliminate x^2 + y^2 = 9 and x^2 + y^2 = 1

theorem "6.3 Non-concentric circles"
# Decompose the plane for the circles of 6.2, the smaller one moved up by 1. From Davenport.
# Order, lowest first: x, y
number x, y
eliminate x^2 + y^2 = 9 and x^2 + (y - 1)^2 = 1

theorem "6.4 Edges square product"
# Which x + iy are the product of a point x1 + i of a segment and a point x2 + i y2 of a square? From
# Brown and Gross, after Collins.
# The bank ends the second equation with x + 2, a misprint for x2.
# Order, lowest first: x, y, x1, x2, y2
number x, y
eliminate exists x1, x2, y2: (
  x = x1*x2 - y2 and y = x1*y2 + x2
  and 0 <= x1 <= 2 and 2 <= x2 <= 4 and -1 <= y2 <= 1
  and -1 <= x <= 9 and -6 <= y <= 6)

theorem "6.5 Simplified edges square product"
# The product set of 6.4, with its equations solved for x2 and y2. From Brown and Gross.
# Order, lowest first: x, y, x1
number x, y
eliminate exists x1: (
  0 <= x1 <= 2 and -1 <= x <= 9 and -6 <= y <= 6 and x1^2 + 1 != 0
  and 0 <= -(x1^2 + 1)*(-y - x1*x + 2*x1^2 + 2)
  and (-x + x1*y)*(x1^2 + 1) <= (x1^2 + 1)^2
  and 0 <= (x1^2 + 1)*(x1^2 + 1 - x + x1*y)
  and (x1^2 + 1)*(y + x1*x) <= 4*(x1^2 + 1)^2)

theorem "6.6 Putnam"
# Find the midpoints of all segments from the unit circle to the circle of radius 3 around (10, 0). From
# Brown and Gross, after the 57th Putnam competition.
# Order, lowest first: x, y, x1, y1, x2, y2
number x, y
eliminate exists x1, y1, x2, y2: (
  x1^2 + y1^2 = 1 and (x2 - 10)^2 + y2^2 = 9
  and x = (x1 + x2)/2 and y = (y1 + y2)/2)

theorem "6.7 Simplified Putnam"
# The midpoints of 6.6, with its linear equations solved for x2 and y1. From Brown and Gross.
# The bank prints 4*y2^2 where squaring y1 = 2*y - y2 gives 4*y^2.
# Order, lowest first: x, y, x1, y2
number x, y
eliminate exists x1, y2: (
  x1^2 + 4*y^2 - 4*y*y2 + y2^2 = 1
  and 4*x^2 - 4*x*x1 - 40*x + x1^2 + 20*x1 + 91 + y2^2 = 0)

theorem "6.8 Yang-Xia"
# When is there a triangle with a side a, the altitude h on that side, and the circumradius R? From Brown
# and Gross.
# Order, lowest first: a, h, R, s, b, c
number a, h, R
eliminate exists s, b, c: (
  a^2*h^2 = 4*s*(s - a)*(s - b)*(s - c) and 2*R*h = b*c and 2*s = a + b + c
  and b > 0 and c > 0 and R > 0 and h > 0
  and a + b > c and b + c > a and c + a > b)

theorem "6.9 Simplified Yang-Xia"
# The triangle of 6.8, with two of its equations solved for s and c. From Brown and Gross.
# Order, lowest first: R, h, a, b
number R, h, a
eliminate exists b: (
  -b/2 != 0 and R > 0 and b > 0 and h > 0
  and a^2*h^2*b^4/16 - a^2*b^6/32 - a^2*R^2*h^2*b^2/8 - R^2*h^2*b^4/8
    + b^8/64 + a^4*b^4/64 + R^4*h^4/4 = 0
  and -(-a*b - b^2 + 2*R*h)*b/4 > 0 and R*h*b/2 > 0
  and (2*R*h + a*b - b^2)*b/4 > 0 and (b^2 + 2*R*h - a*b)*b/4 > 0)

theorem "6.10 SEIT model"
# For which rates does the SEIT model of an epidemic have an equilibrium in which the disease persists?
# From Brown and Gross.
# Three repairs make the bank's formula agree with 6.11: the third equation gets its factor s, the fourth
# has b2 in place of b^2, and b2 is positive.
# Order, lowest first: b1, b2, d, q, r1, r2, v, s, F, J, T
number b1, b2, d, q, r1, r2, v
eliminate exists s, F, J, T: (
  d - d*s - b1*J*s = 0
  and v*F - (d + r2)*J = 0
  and b1*J*s + b2*J*T - (d + v + r1)*F + (1 - q)*r2*J = 0
  and -d*T + r1*F + q*r2*J - b2*T*J = 0
  and F > 0 and J > 0 and T > 0 and s > 0
  and b1 > 0 and d > 0 and v > 0 and r1 > 0 and r2 > 0 and q > 0 and b1 > b2 > 0)

theorem "6.11 Simplified SEIT model"
# The equilibrium of 6.10, with three of its equations solved for s, F and T. From Brown and Gross.
# Order, lowest first: b1, d, v, b2, r2, q, r1, J
number b1, d, v, b2, r2, q, r1
eliminate exists J: (
  d > 0 and r1 > 0 and r2 > 0 and q > 0 and v > 0 and J > 0 and b1 > 0 and 0 < b2 < b1
  and d + J*b1 != 0 and -v != 0 and v*b2 != 0
  and (d + r2)*J*v > 0 and d*(d + J*b1) > 0
  and (d + J*b1)*b2*v*(
    -d*v*b1 + d^2*v + d^2*r2 + d*v*r2*q + d^3 + d^2*r1 + J*b1*v*r2*q
    + d*r2*r1 + J*b1*d*v + J*b1*d*r2 + J*b1*r2*r1 + J*b1*d^2 + J*b1*d*r1) > 0
  and -(d + J*b1)*b2*v^3*d*(
    -d*v*b1 - J*b1*v*b2 + d^2*v + d^2*r1 + d*v*r2*q + d^3
    + b2*J*d^2 + d^2*r2 + d*r2*r1 + b2*J*d*v + b2*J*d*r2 + J*b1*d*v + J*b1*d*r1 + J*b1*v*r2*q
    + J*b1*d^2 + J^2*b1*d*b2 + J*b1*d*r2 + J*b1*r2*r1 + J^2*b1*b2*v + J^2*b1*r2*b2) = 0)

theorem "6.12 Cyclic-3"
# Which c extend to a real solution of the cyclic equations in three unknowns? The bank names no source.
# The bank calls a the free variable, but its formula binds a and leaves c free.
# Order, lowest first: c, b, a
number c
eliminate exists b, a: a + b + c = 0 and a*b + b*c + c*a = 0 and a*b*c = 1

theorem "6.13 Cyclic-4"
# Which d extend to a real solution of the cyclic equations in four unknowns? The bank names no source.
# The bank calls a the free variable, but its formula binds a and leaves d free.
# Order, lowest first: d, c, b, a
number d
eliminate exists c, b, a: (
  a + b + c + d = 0 and a*b + b*c + c*d + d*a = 0
  and a*b*c + b*c*d + c*d*a + d*a*b = 0 and a*b*c*d = 1)
