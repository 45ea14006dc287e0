theorem "Pascal's limaçon"
# A point at a fixed distance from P, on the line from a fixed point of P's circle, traces a limaçon.
# Abánades, Botana, Montes and Recio (2014), section 2.2.3.
O = (0, 2)
point P on circle((0, 0), 2)
T = meet(line(O, P), circle(P, 1))
prove (T.x^2 + T.y^2 - 4)^2 = dist(T, O)^2
locus T
