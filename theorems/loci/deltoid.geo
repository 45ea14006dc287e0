theorem "Steiner's deltoid"
# The Simson lines of a triangle envelop a deltoid.
A = (3, 4)
B = (-5, 0)
C = (4, -3)
point P on circumcircle(A, B, C)
X = foot(P, line(B, C))
Y = foot(P, line(C, A))
prove foot(P, line(A, B)) on line(X, Y)
locus line(X, Y)
