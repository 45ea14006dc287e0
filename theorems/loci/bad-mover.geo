theorem "A construction that collapses"
# T traces a circle and a quartic; when M reaches A, the line AM is lost and T may lie anywhere.
# Abánades, Botana, Montes and Recio (2014), section 5.3.
O = (3, 1)
A = (3, 4)
B = (3, -2)
point M on circle(O, A)
P = meet(parallel_through(O, line(A, M)), perpendicular_through(B, line(A, M)))
T = meet(line(A, P), circle(M, P))
prove dist(P, (3, -0.5)) = 1.5
locus T
