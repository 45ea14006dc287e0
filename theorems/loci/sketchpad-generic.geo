theorem "Sutherland's conic, for any center and slopes"
# The conic passes through A and B wherever C is. Abánades, Botana, Montes and Recio (2014), formula (2).
A = (0, 0)
B = (3, 0)
point C
number m, n
point G on circle(C, 5)
H = meet(line(C, G), line(B, (4, n)))
I = meet(line(C, G), line(A, (1, m)))
J = meet(line(A, H), line(B, I))
prove (m*n*C.y*J.x*(J.x - 3) + ((m + n)*C.x - C.y - 3*n)*J.y^2
       + m*n*(3 - 2*C.x)*J.x*J.y + 3*m*n*C.x*J.y = 0)
locus J
