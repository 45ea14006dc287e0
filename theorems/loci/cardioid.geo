theorem "Cardioid"
# The feet of the perpendiculars from a point of a circle to its tangents make a cardioid.
A = (0, 0)
c = circle((1, 0), A)
point P on c
T = foot(A, tangent_at(P, c))
prove (T.x^2 + T.y^2 - T.x)^2 = T.x^2 + T.y^2
locus T
