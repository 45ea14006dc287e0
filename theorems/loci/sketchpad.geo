theorem "Sutherland's conic"
# As a line turns about C, the lines from A and B to its crossings with two fixed lines meet on a conic.
# Abánades, Botana, Montes and Recio (2014), section 5.1.
A = (0, 0)
B = (3, 0)
C = (1, 3)
point G on circle(C, 5)
H = meet(line(C, G), line(B, (1, 1)))
I = meet(line(C, G), line(A, (1, 1)))
J = meet(line(A, H), line(B, I))
prove 3*J.x^2 + J.x*J.y + 2*J.y^2 = 9*J.x - 3*J.y
locus J
