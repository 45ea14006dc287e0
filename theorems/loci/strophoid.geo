theorem "Right strophoid"
# On the line from A to a point P of a perpendicular to AO, the points as far from P as O is make a cubic.
O = (0, 0)
A = (-1, 0)
point P on perpendicular_through(O, line(A, O))
T = meet(line(A, P), circle(P, O))
prove T.y^2*(1 - T.x) = T.x^2*(1 + T.x)
locus T
