theorem "Butterfly theorem, by constraints"
# Two chords through the midpoint M of a third cut it, by their cross joins, at equal distances from M.
point O, P
k = circle(O, P)
point Q, A, C on k
M = midpoint(P, Q)
point B on k where between(A, M, B)
point D on k where between(C, M, D)
point X where between(P, X, Q) and X on line(A, D)
point Y where Y on line(P, Q) and Y on line(B, C)
prove dist(M, X) = dist(M, Y)
