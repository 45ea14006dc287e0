theorem "Offset of a circle"
# The unit circles about the points of a unit circle touch a circle of twice the radius, and all pass
# through the center. Abánades, Botana, Montes and Recio (2014), section 5.2.
O = (0, 0)
point P on circle(O, 1)
c = circle(P, 1)
prove tangent(c, circle(O, 2))
locus c
