theorem "Astroid"
# A ladder that slides down a wall envelops an astroid.
O = (0, 0)
point P on circle(O, 1)
A = foot(P, line(O, (1, 0)))
B = foot(P, line(O, (0, 1)))
prove dist(A, B) = 1
locus line(A, B)
