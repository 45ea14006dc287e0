# Hypotheses that already hold change no verdict, wherever they stand.
# Model-labelled, by argument from the manual's definition.

theorem "An identity in collinear points"
# The hypothesis always holds, so the triangle is generic.
point A, B, C
assume collinear(B, midpoint(B, C), C)
prove not collinear(A, C, B)
expect proved

theorem "An identity before a right angle"
# B = C is only a thin part of the one family of right triangles.
point A, B, C
assume collinear(B, midpoint(B, C), C)
assume dot(B, A, B, C) = 0
prove dist(A, C) > dist(B, A)
expect proved

theorem "An identity after equal signed areas"
# AQ is parallel to BC, and A is generically off BC.
point A, B, C
point Q where signed_area(B, C, A) = signed_area(B, C, Q)
assume collinear(Q, midpoint(Q, C), C)
prove same_side(A, Q, line(B, C))
expect proved

theorem "The median's length before a midpoint"
# The identity removes nothing, and A = C is special in two ways.
point A, B, C, P
assume dist(P, C) = dist(P, A)
assume collinear(P, C, A)
assume 4 * dist(C, midpoint(P, A))^2 = 2 * dist(C, P)^2 + 2 * dist(C, A)^2 - dist(P, A)^2
prove P = midpoint(C, A)
expect proved

theorem "On a bisector, twice"
# The triangle is free, and P runs on a line.
point A, B, C, P
assume P on bisector(C, A, B)
assume P on bisector(C, A, B)
prove not collinear(A, C, B)
expect proved

theorem "Equal directed angles, twice"
# The triangle is free, and P runs on the two bisectors.
point A, B, C, P
assume directed_angle(B, A, P) = directed_angle(P, A, C)
assume directed_angle(B, A, P) = directed_angle(P, A, C)
prove not collinear(A, B, C)
expect proved

theorem "A parallel, twice"
# P is the foot of A on the perpendicular bisector, and A is generically off BC.
point A, B, C
point P on perpendicular_bisector(B, C)
assume parallel(line(C, B), line(A, P))
assume parallel(line(C, B), line(A, P))
prove same_side(A, P, line(C, B))
expect proved

theorem "An absolute value, twice"
# a = 2 is one point of the two rays.
number a, b
assume abs(b) = a - 2
assume abs(b) = a - 2
prove a > 2
expect proved

theorem "A quotient, twice"
# The curve is b = 3a / (a^2 - 1), on which a is generic.
number a, b
assume b / (a * b - 3) = a
assume b / (a * b - 3) = a
prove a != 0
expect proved

theorem "A multiple of a graph"
# The second line follows from the first; x = 0 is thinner than the graph.
number a, b, x
assume a^2 * b = b + x
assume (a - 1) * (a^2 * b - (b + x)) = 0
prove x != 0
expect proved

theorem "A multiple that vanishes at the minimum"
# a = 0 at just two points of the curve.
number a, b where (b^2 - 1)^2 = a
assume a * ((b^2 - 1)^2 - a) = 0
prove a > 0
expect proved

theorem "A multiple of an equation with a root"
# a = 0 is one point of the two rays.
number a, b where sqrt(b^2) = a
assume (b - 1) * (sqrt(b^2) - a) = 0
prove a > 0
expect proved

theorem "A product before its factor"
# The solutions are the line a = 1, on which b is generic.
number a, b
assume (a - 1) * (b - 2) = 0
assume a = 1
prove b != 2
expect proved

theorem "A multiple before a circle"
# The solutions are the circle, and the claim fails at four points.
number a, b
assume (b - 1) * (a^2 + b^2 - 3) = 0
assume a^2 + b^2 = 3
prove b^2 != 1
expect proved

theorem "The border of two arcs"
# On the circle b^2 <= 3, so the inequality holds at two points only, and it may remove nothing.
number a, b where (b^2 - 3) * (b^2 + a^2 - 3) = 0
assume b^2 + a^2 - 3 = 0
assume b^2 - 3 >= 0
prove 2 = 3
expect vacuous

theorem "A multiple of a sum of squares"
# The first line follows from the second, whose real solutions are too thin.
number a, b
assume a * (a^2 + b^2) = 0
assume a^2 + b^2 = 0
prove a >= 0
expect vacuous

theorem "A multiple of a distance of zero"
# The same for dist(P, A) = 0, which has no generic solution.
point A, C, P
assume dot(P, A, P, C) * dist(P, A) = 0
assume dist(P, A) = 0
prove P = A
expect vacuous

theorem "A leg as long as the hypotenuse"
# The inequality leaves only P = A of the circle on AC, and it may remove nothing.
point A, B, C
point P where dot(P, C, P, A) = 0
assume signed_area(B, C, P) * dot(P, C, P, A) = 0
assume dist(C, P) >= dist(C, A)
prove 2 = 2
expect vacuous

theorem "A sum of squares, then a line"
# Two equations remove two degrees of freedom, as they do in the other order.
number x, y
assume x^2 + (y - 1)^2 = 0
assume x = y - 1
prove x = 0
expect proved

theorem "Collinear through a common pair"
# B = C with any A and P is a family. Its A, B, C are special in one way among the flat triangles of
# the other family, so it counts.
point A, B, C, P
assume collinear(B, P, C)
assume collinear(B, A, C)
prove collinear(B, P, A)
expect refuted

theorem "A difference of lengths repeats their equality"
# With C = A, the one equation left would put B at A.
point A, B, C
assume dot(B, C, B, A) * (dist(C, B) - dist(C, A)) = 0
assume dist(C, B) = dist(C, A) and C = A
prove B != A
expect vacuous

theorem "A multiple of a length repeats that it is zero"
point A, B, C
P = rotate(C, A, 90deg) where dist(C, P) = dist(C, A)
assume signed_area(A, C, B) * (dist(C, P) - dist(C, A)) = 0
prove collinear(B, A, P)
expect vacuous

theorem "Equal lengths, stated again as a difference"
point A, B, C where dist(A, B) = dist(A, C)
assume 3 * (dist(A, B) - dist(A, C)) = 0
prove angle(A, B, C) = angle(A, C, B)
