theorem "Parabola from focus and directrix"
# The points as far from F as from the line d make a parabola.
F = (0, 1)
d = line((-2, -1), (2, -1))
point D on d
T = meet(perpendicular_bisector(F, D), perpendicular_through(D, d))
prove dist(T, F) = dist(T, d)
locus T
