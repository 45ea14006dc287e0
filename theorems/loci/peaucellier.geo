theorem "Peaucellier's linkage"
# A rhombus on two equal arms inverts a circle through O, and so draws a straight line.
O = (0, 0)
point P on circle((1, 0), O)
A, B = meet(circle(O, 3), circle(P, 2))
T = reflect(P, line(A, B))
prove T.x = 5/2
locus T
