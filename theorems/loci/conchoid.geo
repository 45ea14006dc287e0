theorem "Conchoid of Nicomedes"
# The points at a fixed distance from a line, measured towards O, make a quartic; O is an isolated point of it.
O = (0, 0)
point P on line((-1, 2), (1, 2))
T = meet(line(O, P), circle(P, 1))
prove (T.y - 2)^2*(T.x^2 + T.y^2) = T.y^2
locus T
