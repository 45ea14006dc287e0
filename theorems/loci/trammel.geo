theorem "Trammel of Archimedes"
# A point of a rod whose ends slide on two perpendicular lines traces an ellipse.
O = (0, 0)
point A on line(O, (1, 0))
B = meet(circle(A, 3), line(O, (0, 1)))
T = divide(A, B, 1/3)
prove T.x^2/4 + T.y^2 = 1
locus T
