# Which families of figures count. Model-labelled, by argument from the manual's definition.

theorem "Coinciding first points are an alternative beside an equation"
# The alternative A = B counts, with any C.
point A, B, C
assume A = B or A = C
prove A = C
expect refuted

theorem "Coinciding first points are an alternative beside an inequality"
# The alternative A = B is judged by itself, and the claim fails in all of it.
point A, B, C
assume A = B or counterclockwise(A, B, C)
prove A != B
expect refuted

theorem "Coinciding first points are an alternative of an implication"
# The alternative A = B is judged by itself, and the claim fails in all of it.
point A, B, C
assume A != B implies collinear(A, B, C)
prove A != B
expect refuted

theorem "Coinciding first points are an alternative of an equivalence"
# The alternative x > 0 and A = B counts by itself.
point A, B
number x
assume x > 0 iff A = B
prove x <= 0
expect refuted

theorem "An isolated point counts beside a far region, with a redundant equation"
# The solutions are the half plane x >= 0 and the point (-1, 0). The third equation already holds.
number x, y
assume (abs(x)-x)*(x+1) = 0 and (abs(x)-x)*y = 0 and (abs(x)-x)*(x+y+1)*(x+2*y+1) = 0
prove x >= 0
expect refuted

theorem "An isolated point counts beside a far region"
# The solutions are the half plane x >= 0 and the point (-1, 0), which has two equations and is not near it.
number x, y
assume (abs(x)-x)*(y-(x+1)^2) = 0 and (abs(x)-x)*y = 0
prove x >= 0
expect refuted

theorem "A root of zero leaves the sign of a factor free"
# x = z = 0 with any y is a family: two equations, two degrees.
number x, y, z
assume sqrt(x^2*y) = z and z = 0
prove y >= 0
expect refuted

theorem "A sum of roots of zero leaves the sign of a factor free"
# x = 0 with y < 0 meets the equation, and both radicands are 0.
number x, y
assume sqrt(x^2*y) + sqrt(x^2*y+x^4*y) = 0
prove y >= 0
expect refuted

theorem "A family counts inside a component with the wrong signs"
# For t < 0 the equation says xy = 0, which removes one degree.
number x, y, t
assume sqrt(x*y*t^2) = t*sqrt(x)*sqrt(y)
prove t >= 0
expect refuted

theorem "A weak inequality keeps the zeros of a hidden square"
# x + sqrt(y) = 0 with any z is a family.
number x, y, z
assume z*(sqrt(x^2+2*x*sqrt(y)+y) + x + sqrt(y)) = 0
assume x + sqrt(y) >= 0
prove z = 0
expect refuted

theorem "The zeros of a hidden square are not vacuous"
# The curve x = -sqrt(y) meets both hypotheses, and one equation removes one degree.
number x, y
assume sqrt(x^2+2*x*sqrt(y)+y) = -(x+sqrt(y))
assume x + sqrt(y) >= 0
prove x = 1
expect refuted

theorem "An equation counts beside an alternative with exists"
# The alternative with the equation is judged by itself; the other one must not outdo it.
number x
assume x = 0 or (x > 1 and exists t: t^2 = x)
prove x > 1
expect refuted

theorem "An equation counts beside an alternative with forall"
# The alternative with the equation is judged by itself; the other one must not outdo it.
number a, b
assume a = 1 or (forall x: x^2 + a*x + b > 0)
prove a^2 < 4*b
expect refuted

theorem "Coinciding points count beside an alternative with exists"
# The alternative with the equation is judged by itself; the other one must not outdo it.
point A, B, C
assume A = C or exists t: t^2 + 1 = dist(A, B)
prove A != C
expect refuted

theorem "A quantified alternative counts beside a larger plain one"
# C on the line AB counts by itself.
point A, B, C
assume (exists t: C = divide(A, B, t)) or counterclockwise(A, B, C)
prove counterclockwise(A, B, C)
expect refuted

theorem "A flat triangle is only the border of areas that add"
# The equation holds on the open set of opposite sides, and C on AB is only its border.
point A, B, C, D
assume area(A, B, C) + area(A, B, D) = area(A, C, B, D)
prove opposite_sides(C, D, line(A, B))
expect proved

theorem "A flat corner is only the border of convex quadrilaterals"
# The equation holds for all convex ABCD, and B between A and C is their border.
point A, B, C, D
assume area(A, B, C) + area(A, C, D) = area(A, B, D) + area(B, C, D)
prove not collinear(A, B, C)
expect proved

theorem "Two vanishing coefficients are special in two ways"
# a = b = 0 is special in two ways against x = 0, with no family between.
number a, b, x
assume a*x = 0 and b*x = 0
prove x = 0
expect proved

theorem "Coinciding points are special in two ways, after an idle point"
# B = C is special in two ways against t = 0.
point A, B, C
number t
assume divide(B, C, t) = B and dist(A, B) > 0
prove t = 0
expect proved

theorem "A quantified hypothesis is judged in each alternative of inequalities"
# For x < 0 it holds just for y = 0, which is the highest dimension there.
number x, y
assume x > 1 or x < 0
assume exists t: (x + abs(x))*t = y
prove x > 1
expect refuted

theorem "Coinciding chords are special in two ways, under later conditions of order"
# For A = C = P the points X and Y are free, and figures with other chords lie right beside.
point O, P
k = circle(O, P)
point Q, A, C on k
M = midpoint(P, Q)
point B on k where between(A, M, B)
point D on k where between(C, M, D)
point X where between(P, X, Q) and X on line(A, D)
point Y where between(P, Y, Q) and Y on line(B, C)
prove M = midpoint(X, Y)
expect proved

theorem "Each alternative of inequalities has its own families"
# Refinement 1: x > 2 is judged by itself; there a = b = 0 is the only family. With `x > 2` alone, or `x = 0 or x > 2`, it is refuted.
number a, b, x
assume a*x = 0 and b*x = 0 and (x < 1 or x > 2)
prove x < 1
expect refuted

theorem "Coinciding points count in an alternative of inequalities"
# Refinement 1: with `t > 2` alone, A = B counts and the claim is refuted.
point A, B
number t
assume divide(A, B, t) = A and (t < 1 or t > 2)
prove t < 1
expect refuted

theorem "The midpoint does not outdo another alternative"
# Refinement 1: with the second alternative alone, B = C counts and the claim is refuted.
point B, C, O
assume dist(O,B) = dist(O,C) and collinear(O,B,C)
assume dist(O,B) < dist(B,C) or dist(O,B) > dist(B,C)
prove dist(O,B) < dist(B,C)
expect refuted
