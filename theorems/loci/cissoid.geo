theorem "Cissoid of Diocles"
# On a line through O, lay off from O the piece between a circle through O and the opposite tangent.
O = (0, 0)
A = (2, 0)
c = circle((1, 0), O)
point P on c
Q = meet(line(O, P), tangent_at(A, c))
T = translate(O, P, Q)
prove T.x^3 = (2 - T.x)*T.y^2
locus T
