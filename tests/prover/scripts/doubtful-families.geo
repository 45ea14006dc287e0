# Families of which it is hard to tell whether they count. These may stay undecided.
# Model-labelled, by argument from the manual's definition.

theorem "A family is no special case of one that an inequality keeps away"
# The family x = 0 has a > 0, so a = -1, b = 0 with |x| > 1 is no special case of it.
number a, b, x, y
assume x = y and (a+1)*x + b*y = 0 and (a+1)*x = b*y and a + x^2 > 0
prove x = 0
expect refuted

theorem "Coinciding points are no special case of a family that an inequality keeps away"
# The family x = 0 has AB > 1, so A = B with |x| > 1 is no special case of it.
point A, B, C
number x
assume divide(A, B, x) = A and dist(A, B) + x^2 > 1
prove x = 0
expect refuted

theorem "A family of two equations counts inside a component with the wrong signs"
# x = y = 0 with any t < 0 is a family: two equations, two degrees, and far from t >= 0.
number x, y, t
assume x = t^2*y and sqrt(x) = t*sqrt(y)
prove t >= 0
expect refuted

theorem "A flat angle is only the border of angles that add"
# The equation holds on an open set, and C on the ray AB is its border.
point A, B, C, D
assume angle(C, A, B) + angle(B, A, D) = angle(C, A, D)
prove not collinear(A, B, C)
expect proved

theorem "Only a part of the family is a special case"
# The family x = 0 has c < 0, so c > 0, a = b = 0 is no special case of it.
number c, a, b, x
assume a*x = 0 and b*x = 0 and c < x^2
prove c <= 0
expect refuted

theorem "Only a part is a special case, by equations alone"
# The family x = 0 is real only for c <= 100; a = b = 0 has every c.
number c, a, b, x, y
assume a*x = 0 and b*x = 0 and y^2 = 100 + x^2 - c
prove c < 101
expect refuted

theorem "A narrow gap keeps two families apart"
# The family x = 0 has a > 1e-6, so a = b = 0 is no special case of it.
number a, b, x
assume a*x = 0 and b*x = 0 and a + x^2 > 1e-6
prove x = 0
expect refuted

theorem "A special family lies far away"
# The family x = 0 has a < 1, and the other has a = 1e10.
number a, b, x
assume (a - 1e10)*x = 0 and b*x = 0 and a < 1 + 1e12*x^2
prove x = 0
expect refuted
